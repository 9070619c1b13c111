import { startOfFile } from "../text/span";
import { SourceFile } from "../text/source-file";
import { readHdlAttributes } from "./hdl-attributes";
import type { ConstraintFile } from "./model/constraint-file";
import { ConstraintStore } from "./model/constraint-store";
import type { Selection } from "./model/objects";
import { readOtherFormats } from "./other-formats";
import { readEarlyCoreFiles, readLateCoreFiles } from "./xdc/clocks/cores";
import { scopesOf } from "./xdc/queries/scoping";
import { selectionIn } from "./xdc/queries/selection";
import { type ReaderEnvironment, XdcReader } from "./xdc/reader";

export interface QueryAnswer {
  readonly status: "found" | "absent" | "unknown";
  readonly objects: readonly string[];
  readonly reason: string | undefined;
  /** Set when the query itself is malformed. The status is then unknown. */
  readonly error: string | undefined;
}

/** Where a query typed outside any file is said to stand. */
const QUERY_PATH = "<query>";
const MISS_RULE = /^unknown-(port|cell|pin|net|clock)$/;

/** Reads a design's constraint files in order, and then answers queries in the state that they leave. */
export class ConstraintReading {
  readonly constraints: ConstraintStore;
  private readonly xdc: XdcReader;

  constructor(files: readonly ConstraintFile[], environment: ReaderEnvironment) {
    this.constraints = new ConstraintStore(environment.design, environment.outOfContext);
    environment.memory?.startReading(this.constraints, environment.files);
    this.xdc = new XdcReader(environment, this.constraints);
    readHdlAttributes(environment.design, this.constraints);
    const others = files.filter(({ format }) => format !== "xdc" && format !== "tcl");
    const isForVivado = others.length === 0 || others.length < files.length;
    if (isForVivado) readEarlyCoreFiles(environment, this.constraints);
    for (const file of files.filter((each) => !others.includes(each))) {
      const source = environment.files.source(file.path);
      if (!source || source.encoding === "binary") {
        this.constraints.gaps.push({ span: startOfFile(file.path), reason: "the file could not be read" });
        continue;
      }
      this.constraints.files.push(file);
      for (const scope of scopesOf(file, environment.design)) this.xdc.read(source, file, scope);
    }
    if (isForVivado) readLateCoreFiles(environment, this.constraints);
    if (others.length > 0) readOtherFormats(others, environment, this.constraints);
    environment.memory?.finishReading(this.constraints);
  }

  /** The text may change the constraint set, so callers that share the set use a reading of their own. */
  query(text: string): QueryAnswer {
    const source = new SourceFile(QUERY_PATH, text);
    const { problems } = this.constraints;
    const before = problems.length;
    const value = this.xdc.read(source, { path: QUERY_PATH, format: "tcl" });
    const error = problems.splice(before).find((problem) => !MISS_RULE.test(problem.rule))?.message;
    if (error !== undefined) return { status: "unknown", objects: [], reason: error, error };
    const selection = selectionIn(value, source.span(0, text.length));
    const isPlainText = selection.objects.length === 0 && value.unknown === undefined && value.text !== "";
    return isPlainText ? { status: "found", objects: [value.text], reason: undefined, error } : answerOf(selection);
  }
}

function answerOf({ objects, unknown }: Selection): QueryAnswer {
  const status = objects.length > 0 ? "found" : unknown === undefined ? "absent" : "unknown";
  return { status, objects: objects.map((object) => object.name), reason: unknown, error: undefined };
}
