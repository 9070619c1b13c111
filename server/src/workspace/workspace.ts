import { dirname } from "pathe";
import { createDesign } from "../design/design";
import type { Design } from "../design/model/design";
import { loadProjectFile, type ProjectEnvironment, projectsFor } from "../project";
import { isInside } from "../project/paths";
import type { Project, ProjectOverrides } from "../project/project";
import type { RuleLevels } from "../rules/run";
import type { Assets } from "../text/assets";
import type { FileSystem } from "../text/file-system";
import { FileStore, type TrackedFiles } from "../text/files";
import { memoize } from "../text/memo";
import { Analysis } from "./analysis";
import { Continuity } from "./continuity";

export interface WorkspaceOptions {
  readonly fileSystem: FileSystem;
  readonly assets: Assets;
  readonly roots: readonly string[];
  /** Receives faults of our own, which are not the user's findings. */
  readonly log: (message: string) => void;
  /**
   * Makes the check after an edit of a constraint file quick, and the first one a little slower. An edit then spends
   * the analyses from before it: their spans move with the text.
   */
  readonly expectsEdits?: boolean;
}

export interface WorkspaceSettings extends ProjectOverrides {
  readonly rules?: RuleLevels;
  /** Choices for one design, by the id of its project. They beat `top` and `part`. */
  readonly designs?: Readonly<Record<string, ProjectOverrides>>;
}

interface Cached<T> {
  readonly value: T;
  readonly files: TrackedFiles;
}

const describe = memoize((value: object): string => JSON.stringify(value));

/** Elaborated designs are large, and a user works on few at a time. */
const MOST_DESIGNS_KEPT = 8;

/**
 * The facade that the command line and the language server use. Tell `files` of edits and changes on disk;
 * whatever was computed from a changed file is computed again when next asked for.
 */
export class Workspace {
  readonly files: FileStore;
  private roots: readonly string[];
  private settings: WorkspaceSettings = {};
  private readonly projects = new Map<string, Cached<Project[]>>();
  private readonly designs = new Map<string, Cached<Design>>();
  private readonly analyses = new Map<string, { analysis: Analysis; continuity: Continuity; description: string }>();

  constructor(private readonly options: WorkspaceOptions) {
    this.files = new FileStore(options.fileSystem);
    this.roots = options.roots;
  }

  configure(settings: WorkspaceSettings, roots: readonly string[] = this.roots): void {
    this.settings = settings;
    this.roots = roots;
    this.projects.clear();
    this.analyses.clear();
  }

  /** The designs that a file belongs to, likeliest first, or all the designs in a folder. */
  projectsFor(path: string): Project[] {
    return this.findProjects(`for ${path}`, path, (environment) => projectsFor(path, environment));
  }

  /** The designs that a project file describes. Throws a `ProjectError` if it cannot be read. */
  projectsIn(projectFile: string): Project[] {
    return this.findProjects(`in ${projectFile}`, projectFile, (environment) =>
      loadProjectFile(projectFile, environment),
    );
  }

  /** The same object for as long as nothing that it rests on has changed. */
  async analyse(project: Project): Promise<Analysis> {
    const design = this.designOf(project);
    const description = describe(project);
    const known = this.analyses.get(project.id);
    const isSame = known?.description === description && known.analysis.design === design;
    if (isSame && !known.analysis.files.isStale()) return known.analysis;
    const continuity =
      isSame && !known.continuity.isBroken() ? known.continuity : new Continuity(project, this.files, this.options);
    const { assets, log } = this.options;
    const analysis = new Analysis(continuity.project, design, {
      files: continuity.track(),
      assets,
      roots: this.roots,
      levels: this.settings.rules ?? {},
      log,
      continuity,
    });
    this.analyses.set(project.id, { analysis, continuity, description });
    return analysis;
  }

  private findProjects(key: string, path: string, find: (environment: ProjectEnvironment) => Project[]): Project[] {
    const known = this.projects.get(key);
    if (known && !known.files.isStale()) return known.value;
    const files = this.files.track();
    const { top, part, designs = {} } = this.settings;
    const root = this.rootOf(path);
    const value = find({ files, root, overrides: { top, part } }).map((project) => {
      const chosen = designs[project.id];
      if (!chosen) return project;
      const overrides = { top: chosen.top ?? top, part: chosen.part ?? part };
      return find({ files, root, overrides }).find(({ id }) => id === project.id) ?? project;
    });
    this.projects.set(key, { value, files });
    return value;
  }

  /** The innermost root that holds the path; outside them all, the path's own folder. */
  private rootOf(path: string): string {
    const holders = this.roots.filter((root) => isInside(path, root));
    return (
      holders.sort((a, b) => b.length - a.length)[0] ?? (this.files.status(path)?.isDirectory ? path : dirname(path))
    );
  }

  /** Keyed by the inputs alone, so that editing a constraint never elaborates again. */
  private designOf({ inputs }: Project): Design {
    const key = describe(inputs);
    let cached = this.designs.get(key);
    this.designs.delete(key);
    if (!cached || cached.files.isStale()) {
      const files = this.files.track();
      cached = { value: createDesign(inputs, files, cached?.value), files };
    }
    this.designs.set(key, cached);
    for (const [oldKey, { value }] of [...this.designs].slice(0, -MOST_DESIGNS_KEPT)) {
      this.designs.delete(oldKey);
      for (const [id, { analysis }] of this.analyses) if (analysis.design === value) this.analyses.delete(id);
    }
    return cached.value;
  }
}
