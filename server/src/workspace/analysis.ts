import type { ConstraintSet } from "../constraints/model/constraint-set";
import { ConstraintReading, type QueryAnswer } from "../constraints/read";
import type { IseEnvironment } from "../constraints/ucf/entry";
import type { Design } from "../design/model/design";
import type { Pinout } from "../facts/pinouts/types";
import { type PinoutAnswer, pinoutOf } from "../project/pinout";
import type { Project } from "../project/project";
import type { RuleContext } from "../rules/rule";
import { gradeProblems, type RuleLevels, runRules } from "../rules/run";
import type { TclValue } from "../tcl/value";
import { ValueLog } from "../tcl/value-log";
import type { Assets } from "../text/assets";
import type { TrackedFiles } from "../text/files";
import type { Finding, Problem } from "../text/finding";
import { lazy } from "../text/memo";
import type { Continuity } from "./continuity";

export interface AnalysisEnvironment {
  readonly files: TrackedFiles;
  readonly assets: Assets;
  readonly roots: readonly string[];
  /** From the user's settings. The project file's levels beat them. */
  readonly levels: RuleLevels;
  readonly log: (message: string) => void;
  /** What is shared with the analyses before and after an edit. */
  readonly continuity?: Pick<Continuity, "memory" | "pinout">;
}

/** One design with its constraints, at one moment. Each part is computed when first asked for. */
export class Analysis implements RuleContext {
  readonly pinout: () => PinoutAnswer;
  private readonly reading = lazy(() => this.read({ memory: this.environment.continuity?.memory }));
  private readonly readingForQueries = lazy(() => this.read());
  private readonly valueLog = lazy(() => {
    const values = new ValueLog();
    this.read({ values });
    return values;
  });
  private checking: ReturnType<typeof runRules> | undefined;
  private earlyProblems: readonly Problem[] | undefined;
  private allFindings: readonly Finding[] | undefined;

  constructor(
    readonly project: Project,
    readonly design: Design,
    private readonly environment: AnalysisEnvironment,
  ) {
    this.pinout = environment.continuity?.pinout ?? lazy(() => pinoutOf(this));
  }

  get files(): TrackedFiles {
    return this.environment.files;
  }

  get assets(): Assets {
    return this.environment.assets;
  }

  get constraints(): ConstraintSet {
    return this.reading().constraints;
  }

  /** In all the design's files, sorted by place. */
  findings(): readonly Finding[] {
    for (;;) {
      const findings = this.advance();
      if (findings) return findings;
    }
  }

  /** Takes one step towards `findings`, and gives them if it was the last. A caller may stop between steps. */
  advance(): readonly Finding[] | undefined {
    if (this.allFindings) return this.allFindings;
    const checking = this.checking ?? runRules(this, this.levels, this.environment.log);
    // A step that throws leaves nothing behind.
    this.checking = undefined;
    const step = checking.next();
    if (step.done) return (this.allFindings = this.graded(step.value));
    this.checking = checking;
    this.earlyProblems ??= step.value;
    return undefined;
  }

  /** The same, towards the findings of all rules but those about timing paths. */
  advanceToEarly(): readonly Finding[] | undefined {
    return this.allFindings ?? (this.earlyProblems ? this.graded(this.earlyProblems) : this.advance());
  }

  /** Syntax errors in an HDL file, which the design need not use. */
  syntaxFindingsIn(path: string): Finding[] {
    return gradeProblems(this.design.syntaxProblemsIn(path), {
      levels: this.levels,
      isTopGuessed: false,
      files: this.files,
    });
  }

  /** Evaluates a query such as `get_cells u0/*` after the constraints. */
  query(text: string): QueryAnswer {
    return this.readingForQueries().query(text);
  }

  /** What the `$variable` or Tcl command that starts at a place gave, each time it ran. For a script, the first call reads the files again. */
  valuesAt(path: string, start: number): readonly TclValue[] {
    const { files, values } = this.reading().constraints;
    const isListed = values.length > 0 && !files.some((file) => file.path === path && file.format === "tcl");
    if (!isListed) return this.valueLog().at(path, start);
    return values.filter(({ span }) => span.start === start && span.file === path).map(({ value }) => value);
  }

  private graded(problems: readonly Problem[]): Finding[] {
    return gradeProblems(problems, { levels: this.levels, isTopGuessed: this.project.isTopGuessed, files: this.files });
  }

  private get levels(): RuleLevels {
    return { ...this.environment.levels, ...this.project.rules };
  }

  private read({ values, memory }: Pick<IseEnvironment, "values" | "memory"> = {}): ConstraintReading {
    const roots = [this.project.directory, ...this.environment.roots];
    const { constraints, allowsUnmatchedLocs } = this.project;
    const answer = this.pinout;
    const pinout = (): Pinout | undefined => answer().pinout;
    const environment: IseEnvironment = {
      design: this.design,
      files: this.files,
      roots,
      allowsUnmatchedLocs,
      pinout,
      values,
      memory,
    };
    return new ConstraintReading(constraints, { ...environment, outOfContext: this.project.outOfContext });
  }
}
