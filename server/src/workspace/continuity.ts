import { ReadingMemory } from "../constraints/xdc/reading-memory";
import { type PinoutAnswer, pinoutOf } from "../project/pinout";
import type { Project } from "../project/project";
import { isConstraintFileOf } from "../rules/kept";
import type { Assets } from "../text/assets";
import type { FileStore, TrackedFiles } from "../text/files";
import { lazy } from "../text/memo";

/** What the analyses of one design share, for as long as nothing changes but the text of its constraint files. */
export class Continuity {
  readonly pinout: () => PinoutAnswer;
  readonly memory: ReadingMemory | undefined;
  /** Through this go all reads but those of the constraint files. */
  private readonly surroundings: TrackedFiles;

  constructor(
    readonly project: Project,
    private readonly store: FileStore,
    { assets, expectsEdits }: { readonly assets: Assets; readonly expectsEdits?: boolean },
  ) {
    const files = (this.surroundings = store.track());
    this.pinout = lazy(() => pinoutOf({ project, files, assets }));
    this.memory = expectsEdits ? new ReadingMemory() : undefined;
  }

  isBroken(): boolean {
    return this.surroundings.isStale();
  }

  /** The files for one analysis. */
  track(): TrackedFiles {
    const { project, surroundings } = this;
    const own = this.store.track();
    const viewOf = (path: string): TrackedFiles => (isConstraintFileOf(project, path) ? own : surroundings);
    return {
      ...surroundings,
      source: (path) => viewOf(path).source(path),
      readBytes: (path) => viewOf(path).readBytes(path),
      isStale: () => own.isStale() || surroundings.isStale(),
    };
  }
}
