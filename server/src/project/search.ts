import { dirname } from "pathe";
import { extensionOf, fileKindOf, isConstraintFormat } from "../text/file-kind";
import type { Problem } from "../text/finding";
import { assemble, environmentFor } from "./assemble";
import type { Description } from "./description";
import { groupsWith, looksLikeConstraints, scanOf } from "./discovery/constraint-sets";
import { asConversion, withPartOfMakefiles } from "./discovery/borrowed";
import { asConstraintFile, discoverDesign } from "./discovery/design";
import { asExcerpt, doubtIfLeftOut, forUnusedFile } from "./discovery/leftovers";
import type { MakefileEvidence } from "./discovery/makefile";
import { isIdeProject, lists, type Owner, ownersOf } from "./discovery/owners";
import type { ProjectEnvironment } from "./environment";
import { isOperatorFile, operatorsIn, operatorsNear } from "./operator/detect";
import { foldersOutwards, isInside, nameOf, nearestFirst, sortedBy } from "./paths";
import { type Project, ProjectError } from "./project";
import { describeProjectFile, precedenceOf } from "./readers";
import { PROJECT_FILE_NAME } from "./readers/json";
import { VHDL_LS_FILE_NAME } from "./readers/vhdl-ls";
import { treeOf } from "./tree";

/** How many constraint files are tried, nearest first, for a design that uses an HDL file. */
const MOST_TRIED_FOR_SOURCE = 12;

/** Finds designs: by the project files that claim them, or else by their files alone. */
export class Search {
  constructor(
    private readonly environment: ProjectEnvironment,
    /** Project files whose gaps this search is filling, and which therefore must not answer. */
    private readonly passedOver: readonly string[] = [],
  ) {}

  /** The designs of a project file, or why it cannot be read. */
  inProjectFile(file: string): Project[] | ProjectError {
    const described = describeProjectFile(file, this.environment);
    if (described instanceof ProjectError) return described;
    return described.flatMap((description) => this.complete(file, description, dirname(file)));
  }

  forPath(path: string): Project[] {
    const isFolder = this.environment.files.status(path)?.isDirectory ?? path === this.environment.root;
    if (!isFolder && this.isProjectFile(path)) return this.forProjectFile(path);
    const folder = isFolder ? path : dirname(path);
    const file = foldersOutwards(folder, this.environment.root)
      .map((each) => `${each}/${PROJECT_FILE_NAME}`)
      .find((each) => !this.passedOver.includes(each) && this.environment.files.status(each));
    if (file === undefined) return isFolder ? this.inFolder(path) : this.forFile(path);

    const described = describeProjectFile(file, this.environment);
    const rest = new Search(this.environment, [...this.passedOver, file]);
    if (described instanceof ProjectError) return this.withProblems(rest.forPath(path), problemsOf(described), folder);
    const isWhole = path === dirname(file);
    const projects = described
      .flatMap((description) => this.complete(file, description, path).map((project) => ({ project, description })))
      .filter(
        ({ project, description }) =>
          isWhole || touches(project, path) || (!description.sources && !description.constraints),
      )
      .map(({ project }) => project);
    if (projects.length > 0) return projects;
    // A file that the project does not list still follows its choice of rules.
    return rest.forPath(path).map((project) => ({ ...project, rules: { ...described[0]?.rules, ...project.rules } }));
  }

  /** A description without constraints gives a design for each set of them that is found from `focus`. */
  private complete(file: string, description: Description, focus: string): Project[] {
    const { environment } = this;
    if (description.constraints) return [projectOf(file, description, environment)];
    const passedOver = [...this.passedOver, file];
    let found = new Search(environment, passedOver).forPath(focus);
    const { top, sources } = description;
    const isOfTop = (project: Project): boolean =>
      top
        ? project.inputs.top?.toLowerCase() === top.name.toLowerCase()
        : !sources || lists({ sources }, firstSource(project));
    const wanted = new Set((found.some(isOfTop) ? found.filter(isOfTop) : found).map(({ id }) => id));
    if (top ?? description.part)
      found = new Search(environmentFor(description, environment), passedOver).forPath(focus);
    const designs = found.filter(({ id }) => wanted.has(id));
    if (designs.length === 0) return [projectOf(file, description, environment)];
    return designs.map((design) =>
      // An operator's description is whole, and takes only the choice of rules.
      extensionOf(design.file ?? "") === "xml" && !sources
        ? { ...design, rules: description.rules ?? {} }
        : projectOf(file, description, environment, design),
    );
  }

  private isProjectFile(path: string): boolean {
    const extension = extensionOf(path);
    if (extension === "json") return nameOf(path).endsWith(PROJECT_FILE_NAME);
    if (extension === "xml") return false;
    if (extension === "toml") return nameOf(path) === VHDL_LS_FILE_NAME;
    if (extension !== "tcl") return precedenceOf(path) >= 0;
    const { environment, passedOver } = this;
    return scanOf(path, environment).isOtherScript && ownersOf(path, environment, passedOver).users.length === 0;
  }

  private forProjectFile(path: string): Project[] {
    const projects = this.inProjectFile(path);
    if (!(projects instanceof ProjectError)) return projects;
    const rest = new Search(this.environment, [...this.passedOver, path]);
    return projects.problem ? this.withProblems(rest.forPath(dirname(path)), [projects.problem], dirname(path)) : [];
  }

  private inFolder(folder: string): Project[] {
    const { environment } = this;
    const tree = treeOf(folder, environment);
    const projects = new Map<string, Project>();
    const covered = new Set<string>();
    const problems: Problem[] = [];
    const add = (found: readonly Project[]): void => {
      for (const project of found) {
        if (!projects.has(project.id)) projects.set(project.id, project);
        for (const { path } of project.constraints) covered.add(path);
      }
    };
    const projectFiles = [...tree.others.filter(isIdeProject), ...operatorsIn(folder, environment)].filter(
      (path) => !this.passedOver.includes(path),
    );
    const claimed: string[] = [];
    for (const file of sortedBy(projectFiles, precedenceOf)) {
      if (claimed.some((each) => isInside(file, each))) continue;
      const found = this.inProjectFile(file);
      if (found instanceof ProjectError) problems.push(...problemsOf(found));
      else add(found);
      if (extensionOf(file) === "json" && !(found instanceof ProjectError)) claimed.push(dirname(file));
    }
    const unclaimed = tree.constraints.filter((path) => !claimed.some((each) => isInside(path, each)));
    for (const path of unclaimed) {
      if (!covered.has(path) && looksLikeConstraints(path, environment)) add(this.forConstraints(path));
    }
    // With nothing else to go by, a script at the top of the folder is taken for constraints.
    for (const path of projects.size === 0
      ? unclaimed.filter((each) => dirname(each) === folder && extensionOf(each) !== "xcf")
      : []) {
      if (!covered.has(path) && !scanOf(path, environment).isOtherScript) add(this.forConstraints(path));
    }
    if (projects.size === 0 && tree.all.some((path) => fileKindOf(path) && !isConstraintFormat(fileKindOf(path)))) {
      const [source] = tree.hdl;
      const outer = source !== undefined && folder !== environment.root ? this.designsUsing(source) : [];
      add(outer.length > 0 ? outer : [this.withoutConstraints(folder)]);
    }
    return this.withProblems([...projects.values()], problems, folder);
  }

  private forFile(path: string): Project[] {
    const kind = fileKindOf(path);
    if (!this.environment.files.status(path)) return [];
    if (isConstraintFormat(kind) || extensionOf(path) === "") return this.forConstraints(path);
    if (kind === undefined) return isOperatorFile(path, this.environment.files) ? this.forProjectFile(path) : [];
    const projects = this.designsUsing(path);
    if (projects.length > 0) return projects;
    const folder = dirname(path);
    const whole = this.withoutConstraints(folder);
    if (touches(whole, path)) return [whole];
    return [
      discoverDesign(
        { id: path, folder, constraints: [], mayHaveMoreConstraints: true, start: path },
        this.environment,
      ),
    ];
  }

  private designsUsing(source: string): Project[] {
    const { environment } = this;
    const operators = this.operatorsUsing(source).projects;
    if (operators.length > 0) return operators;
    const { users } = ownersOf(source, environment, this.passedOver);
    if (users.length > 0)
      return users.flatMap(({ file, description }) => this.complete(file, description, dirname(file)));
    const tried = new Set<string>();
    for (const ring of foldersOutwards(dirname(source), environment.root)) {
      const projects = new Map<string, Project>();
      for (const path of nearestFirst(treeOf(ring, environment).constraints, dirname(source))) {
        if (tried.size >= MOST_TRIED_FOR_SOURCE) break;
        if (tried.has(path) || !looksLikeConstraints(path, environment)) continue;
        tried.add(path);
        for (const project of this.forConstraints(path))
          if (touches(project, source)) projects.set(project.id, project);
      }
      if (projects.size > 0) return [...projects.values()];
    }
    return [];
  }

  /** The designs of the operators that use a file, and what is wrong with descriptions that name it and do not parse. */
  private operatorsUsing(path: string): { projects: Project[]; problems: Problem[] } {
    const { environment } = this;
    const found = operatorsNear(path, environment).map((file) => ({ file, result: this.inProjectFile(file) }));
    const isNamedIn = (file: string): boolean => environment.files.source(file)?.text.includes(nameOf(path)) === true;
    return {
      projects: found
        .flatMap(({ result }) => (result instanceof ProjectError ? [] : result))
        .filter((project) => project.inputs.netlist === path || touches(project, path)),
      problems: found.flatMap(({ file, result }) =>
        result instanceof ProjectError && isNamedIn(file) ? problemsOf(result) : [],
      ),
    };
  }

  private forConstraints(path: string): Project[] {
    const { projects, problems } = this.operatorsUsing(path);
    if (projects.length > 0) return projects;
    const others = this.designsReading(path);
    if (problems.length === 0) return others;
    // The file is a core's even while the description is broken.
    const cores = others.map((project) => ({ ...project, outOfContext: true }));
    return this.withProblems(cores, problems, dirname(path));
  }

  private designsReading(path: string): Project[] {
    const { environment } = this;
    const { users, holders, makefiles, problems } = ownersOf(path, environment, this.passedOver);
    const stated = users.map(({ file, description }) =>
      withPartOfMakefiles(makefiles, projectOf(file, description, environment)),
    );
    const built = makefiles.flatMap((makefile) => {
      if (!makefile.constraints) return [];
      const constraints = makefile.constraints
        .filter((each) => !scanOf(each, environment).isOtherScript)
        .map(asConstraintFile);
      const question = {
        id: makefile.file,
        folder: makefile.folder,
        constraints,
        mayHaveMoreConstraints: false,
        makefile,
      };
      return [discoverDesign(question, environment)];
    });
    const held = holders.slice(0, 1).map((holder) => this.unusedBy(holder, path));
    // A board's pin file serves many designs, of which a core file may describe only some.
    const isShared = built.length > 1 && users.every(({ file }) => extensionOf(file) === "core");
    const unstated = built.filter((each) => !stated.some((project) => touches(project, firstSource(each))));
    const all = isShared ? [...stated, ...unstated].sort((a, b) => (firstSource(a) < firstSource(b) ? -1 : 1)) : stated;
    const projects = [all, built, held].find((found) => found.length > 0) ?? this.discover(path, makefiles[0]);
    return this.withProblems(projects, problems, dirname(path));
  }

  /** The designs of a constraint file that no project file or Makefile builds. */
  private discover(path: string, makefile: MakefileEvidence | undefined): Project[] {
    const { environment, passedOver } = this;
    const groups = groupsWith(path, environment).map((group) => ({
      ...group,
      owner: group.paths.flatMap((each) => ownersOf(each, environment, passedOver).users)[0],
    }));
    // A project that has the file's companions has chosen to leave this one out. One such project says enough.
    const firstOwned = groups.find(({ owner }) => owner);
    return groups.flatMap((group) => {
      const { anchor, paths, isOpen, isExcerpt, owner } = group;
      if (owner) return group === firstOwned ? [this.unusedBy(owner, path)] : [];
      const constraints = paths.map(asConstraintFile);
      const question = { id: anchor, folder: dirname(anchor), constraints, mayHaveMoreConstraints: isOpen, makefile };
      const found = discoverDesign(question, environment);
      const design = isExcerpt ? asExcerpt(found) : found;
      if (makefile) return [design];
      return [
        asConversion(design, anchor, environment, passedOver) ??
          doubtIfLeftOut(design, anchor, environment, passedOver),
      ];
    });
  }

  private unusedBy({ file, description }: Owner, path: string): Project {
    return forUnusedFile(projectOf(file, description, this.environment), asConstraintFile(path));
  }

  private withoutConstraints(folder: string): Project {
    return discoverDesign({ id: folder, folder, constraints: [], mayHaveMoreConstraints: true }, this.environment);
  }

  /** Problems need a design to be shown with, so an empty one is made if there is none. */
  private withProblems(projects: Project[], problems: readonly Problem[], folder: string): Project[] {
    if (problems.length === 0) return projects;
    const carriers = projects.length > 0 ? projects : [this.withoutConstraints(folder)];
    return carriers.map((project) => ({ ...project, problems: [...project.problems, ...problems] }));
  }
}

/** Where the description does not say, a design whose constraints are all scoped to its top is a core. */
function projectOf(file: string, description: Description, environment: ProjectEnvironment, found?: Project): Project {
  const project = assemble(file, description, environment, found);
  const { constraints, inputs } = project;
  const top = inputs.top?.toLowerCase();
  const isImplied =
    description.outOfContext === undefined &&
    top !== undefined &&
    constraints.length > 0 &&
    constraints.every(({ scopedToRef }) => scopedToRef?.toLowerCase() === top);
  return isImplied ? { ...project, outOfContext: true } : project;
}

/** The top's file, for a design that was discovered. */
function firstSource({ inputs, topFile }: Project): string {
  return topFile ?? inputs.sources[0]?.path ?? "";
}

function problemsOf({ problem }: ProjectError): Problem[] {
  return problem ? [problem] : [];
}

/** Whether the design has the file, or a file in the folder. */
export function touches({ constraints, inputs }: Project, path: string): boolean {
  return [constraints, inputs.sources].some((entries) => entries.some((entry) => isInside(entry.path, path)));
}
