import { startSearch } from "../../project/remember";
import { type Tree, treeOf } from "../../project/tree";
import { fileKindOf, isHdl } from "../../text/file-kind";
import type { Files } from "../../text/files";
import { lazy } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";
import { spellingsIn } from "./words";

export function isHdlFile(path: string): boolean {
  return isHdl(fileKindOf(path)) || fileKindOf(path) === "verilog-header";
}

export function hdlPathsOf({ project }: Analysis): string[] {
  return project.inputs.sources.map(({ path }) => path).filter(isHdlFile);
}

export function constraintSourcesOf({ constraints, files }: Analysis): SourceFile[] {
  return constraints.files.flatMap(({ path }) => files.source(path) ?? []);
}

/** What lies around a request: the design in use, and the other files and designs of its workspace folder. */
export class Neighbourhood {
  readonly tree: () => Tree = lazy(() => treeOf(this.root, startSearch({ files: this.files, root: this.root })));

  constructor(
    readonly workspace: Workspace,
    readonly root: string,
    readonly home: Analysis | undefined,
    /** Called between the steps of long work. It throws if the answer is no longer wanted. */
    private readonly pause?: () => Promise<void>,
  ) {}

  get files(): Files {
    return this.workspace.files;
  }

  /** As `flatMap`, for work that is long enough to be cancelled between items. */
  async gather<Item, Result>(
    items: Iterable<Item>,
    work: (item: Item) => Result | readonly Result[],
  ): Promise<Result[]> {
    const results: (Result | readonly Result[])[] = [];
    for (const item of items) {
      await this.pause?.();
      results.push(work(item));
    }
    return results.flatMap((result) => result);
  }

  /** The designs that a file belongs to, with the one in use. */
  async designsHolding(path: string): Promise<Analysis[]> {
    await this.pause?.();
    const found = await Promise.all(this.workspace.projectsFor(path).map((each) => this.workspace.analyse(each)));
    return distinctDesigns([this.home ?? [], found].flat());
  }

  /** The same for an HDL file, also asking each constraint file that spells a name which design it is for. */
  async designsNaming(path: string, name: string): Promise<Analysis[]> {
    const projects = await this.gather(this.tree().constraints, (each) => {
      const source = this.files.source(each);
      const designs = source && spellingsIn(source, name).length > 0 ? this.workspace.projectsFor(each) : [];
      return designs.filter(({ inputs }) => inputs.sources.some((entry) => entry.path === path));
    });
    const found = await Promise.all(projects.map((each) => this.workspace.analyse(each)));
    return distinctDesigns([...(await this.designsHolding(path)), ...found]);
  }
}

export function distinctDesigns(designs: readonly Analysis[]): Analysis[] {
  const keyOf = ({ project }: Analysis): string => JSON.stringify([project.inputs, project.constraints]);
  return [...new Map(designs.map((design) => [keyOf(design), design])).values()];
}
