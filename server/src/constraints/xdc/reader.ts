import { dirname, isAbsolute, resolve } from "pathe";
import type { Design } from "../../design/model/design";
import type { Scope } from "../../design/model/scope";
import { isScriptOnlyCommand, XDC_COMMANDS } from "../../facts/commands";
import type { CommandFacts } from "../../facts/commands/types";
import type { Pinout } from "../../facts/pinouts/types";
import type { HostCommand, TclCall, TclHost } from "../../tcl/host";
import { Interpreter } from "../../tcl/interpreter";
import type { TclValue } from "../../tcl/value";
import type { ValueListener, ValueLog } from "../../tcl/value-log";
import { textValue, unknownValue } from "../../tcl/values";
import type { Files } from "../../text/files";
import type { Problem } from "../../text/finding";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import type { ConstraintFile } from "../model/constraint-file";
import type { ConstraintStore } from "../model/constraint-store";
import { parseArguments } from "./arguments";
import type { XdcContext } from "./context";
import { HANDLERS } from "./handlers";
import { selectObjects } from "./queries/selection";
import type { ReadingMemory } from "./reading-memory";

export interface ReaderEnvironment {
  readonly design: Design;
  /** The design is a core, so clocks may reach it that no file defines. */
  readonly outOfContext?: boolean;
  readonly files: Files;
  /** The folders that `source` may read from. The first is the project's own. */
  readonly roots: readonly string[];
  /** The part's pins, loaded only if a query needs them. */
  readonly pinout?: () => Pinout | undefined;
  /** Receives the values of variables and commands, if someone wants to see them. */
  readonly values?: ValueLog;
  /** Lets the statements that an edit left alone be taken from the reading before it. */
  readonly memory?: ReadingMemory;
}

const takingObjects = memoize(
  ({ options, positionals }: CommandFacts) =>
    new Set([...options, ...positionals].filter(({ type }) => type.kind === "objects").map(({ name }) => name)),
);

/** A second command, or one in brackets that has arguments and is no query. */
const MAY_RUN_MORE = /[;\r\n]|\[\s*(?!get_|all_|current_|list\b|expr\b)[^\s\]]+\s/;

/** The vendor commands in a half-typed line. `undefined` unless it starts with a constraint, and can run nothing unseen. */
function commandsMeantBy(text: string): string[] | undefined {
  const words = text.match(/[\w$]+/g) ?? [];
  const category = XDC_COMMANDS.get(words[0] ?? "")?.category ?? "query";
  const isPlain = category !== "query" && !MAY_RUN_MORE.test(text);
  return isPlain ? words.filter((word) => XDC_COMMANDS.has(word)) : undefined;
}

/** Evaluates XDC and Tcl files into a constraint set. */
export class XdcReader implements TclHost {
  private readonly interpreter = new Interpreter(this);
  private readonly valueList: ValueListener = { note: (span, value) => this.constraints.values.push({ span, value }) };
  private context: XdcContext | undefined;

  constructor(
    private readonly environment: ReaderEnvironment,
    private readonly constraints: ConstraintStore,
  ) {}

  get values(): ValueListener | undefined {
    const { values, memory } = this.environment;
    // A script's loops could give values without end, so those are noted only on request.
    return values ?? (memory && this.context?.file.format !== "tcl" ? this.valueList : undefined);
  }

  /** `scopedTo` is the instance that a scoped file applies to, or why that is not known. */
  read(source: SourceFile, file: ConstraintFile, scopedTo?: Scope | string): TclValue {
    const { design, pinout, memory } = this.environment;
    this.context = {
      design,
      pinout,
      constraints: memory?.view ?? this.constraints,
      file,
      scopedTo: typeof scopedTo === "string" ? undefined : scopedTo,
      currentInstance: scopedTo ?? design.top ?? design.whyNoTop,
      hierarchySeparator: "/",
    };
    return this.interpreter.run(
      source,
      file.format === "tcl" ? "tcl" : "xdc",
      memory?.statementsOf(source, this.context),
    );
  }

  command(name: string): HostCommand | undefined {
    const facts = XDC_COMMANDS.get(name);
    const { context } = this;
    return facts && context && ((call) => this.apply(facts, call, context));
  }

  isVendorCommand(name: string): boolean {
    return isScriptOnlyCommand(name);
  }

  commandNames(): Iterable<string> {
    return XDC_COMMANDS.keys();
  }

  readSource(path: string, from: SourceFile): SourceFile | { readonly refusal: string } {
    const { files, roots } = this.environment;
    const candidates = isAbsolute(path)
      ? [resolve(path)]
      : [dirname(from.path), ...roots].map((base) => resolve(base, path));
    const inside = candidates.filter((candidate) =>
      roots.some((root) => files.realPath(candidate).startsWith(`${files.realPath(root).replace(/\/$/, "")}/`)),
    );
    if (inside.length === 0) return { refusal: "it is outside the workspace" };
    for (const candidate of inside) {
      const source = files.source(candidate);
      if (!source) continue;
      if (!this.constraints.files.some((file) => file.path === candidate)) {
        this.constraints.files.push({ ...this.context?.file, path: candidate, format: "tcl" });
      }
      return source;
    }
    return { refusal: "it was not found" };
  }

  report(problem: Problem): void {
    this.constraints.problems.push(problem);
  }

  noteSkipped(span: Span, reason: string, text?: string): void {
    this.constraints.gaps.push({ span, reason, commands: commandsMeantBy(text ?? "") });
  }

  private apply(facts: CommandFacts, call: TclCall, context: XdcContext): TclValue {
    const command = parseArguments(facts, call, (problem) => this.report(problem));
    const handler = HANDLERS.get(facts.name);
    if (facts.category === "query") {
      if (facts.name === "current_instance")
        this.constraints.commands.push({ command, file: context.file, selections: [] });
      return handler?.(command, context, []) ?? unknownValue(`'${facts.name}' needs Vivado's own data`, call.span);
    }
    const objectArguments = takingObjects(facts);
    const selections = command.args
      .filter((argument) => objectArguments.has(argument.name))
      .map((argument) => ({ argument: argument.name, selection: selectObjects(command, argument, context) }));
    this.constraints.commands.push({ command, file: context.file, selections });
    return handler?.(command, context, selections) ?? textValue("", call.span);
  }
}
