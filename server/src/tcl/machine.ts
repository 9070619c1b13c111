import { parseTcl } from "../syntax/tcl/parser";
import type { TclBrackets, TclCommand, TclPart, TclVariable, TclWord } from "../syntax/tcl/tree";
import type { Problem } from "../text/finding";
import { memoize } from "../text/memo";
import type { SourceFile } from "../text/source-file";
import type { Span } from "../text/span";
import type { Builtin } from "./builtin";
import { Doubt } from "./doubt";
import { TclError } from "./error";
import type { TclCall, TclDisk, TclHost, TclMode } from "./host";
import { Budget, checkListLength, LimitExceeded, MAX_CALL_DEPTH, STEPS_PER_VENDOR_COMMAND } from "./limits";
import { placeOf, syntaxMessage, syntaxProblem } from "./syntax-problem";
import { readUnsetVariable } from "./unset-variable";
import type { TclValue } from "./value";
import { EMPTY, escapeValue, joinValues, sliceValue, textValue, unknownValue, wholeSpanOf } from "./values";
import { qualify, variableName, type VariableName, Variables } from "./variables";
import type { Mistake } from "./vivado/mistake";
import { findMistake } from "./vivado/mistakes";
import { isBusIndex, runUnknownCommand, XDC_BUILTINS } from "./vivado/unknown-command";

export interface InterpreterOptions {
  /** No script ran before ours, so a variable that they do not set certainly does not exist. */
  readonly isSelfContained?: boolean;
  /** Lets `glob`, `cd` and `file exists` answer. Without it they are unknown, as Vivado's working folder is. */
  readonly disk?: TclDisk;
  /** Takes a `return` from a file that may not happen for a guard that is passed, so that the rest stays certain. */
  readonly passesGuards?: boolean;
}

export interface Procedure {
  readonly run: Builtin;
  readonly parameters: readonly string[];
  readonly body: TclValue;
}

const scriptOf = memoize((body: TclValue) => parseTcl(body.text));
/** A braced word keeps its value, and with it the script, list or expression that was parsed from it. */
const bracedValues = new WeakMap<TclWord, TclValue>();

/** The state of the interpreter, and the evaluation of scripts, commands and words. */
export class Machine {
  readonly budget = new Budget();
  readonly doubt = new Doubt();
  readonly variables = new Variables(this.doubt);
  /** By full path. */
  readonly procedures = new Map<string, Procedure>();
  readonly namespaces = new Set([""]);
  /** The files being run, innermost last. */
  readonly files: SourceFile[] = [];
  /** For each error, the innermost command that it came out of. */
  readonly errorPlaces = new WeakMap<TclError, Span>();
  mode: TclMode = "xdc";
  catchDepth = 0;
  /** Why variables and procedures may exist that we have not seen. */
  whyIncomplete: string | undefined;
  private depth = 0;

  constructor(
    readonly host: TclHost,
    readonly builtins: ReadonlyMap<string, Builtin>,
    readonly options: InterpreterOptions,
  ) {}

  /** Notes that code did not run which could have defined anything, or else what its text shows. */
  skip(span: Span, reason: string, text?: string): TclValue {
    this.whyIncomplete ??= reason;
    this.host.noteSkipped(span, reason, text);
    return unknownValue(reason, span);
  }

  /** Runs a value as a script. */
  evaluate(body: TclValue, call: TclCall): TclValue {
    if (body.unknown !== undefined) return this.skip(call.span, body.unknown);
    const { commands } = scriptOf(body);
    let result = EMPTY;
    for (let index = 0; index < commands.length; index++) {
      const mistake = findMistake(commands, index, body, this);
      if (mistake) index += this.reportMistake(mistake);
      result = mistake ? unknownValue(mistake.reason) : this.runCommand(commands[index] as TclCommand, body);
    }
    return result;
  }

  /** Returns how many of the commands that follow belong to the mistake. */
  reportMistake({ problem, reason, isOutcomeKnown, swallowed = 0 }: Mistake): number {
    this.host.report(problem);
    if (!isOutcomeKnown) this.skip(problem.span, reason);
    return swallowed;
  }

  /** Reports what fails only if it runs: nothing where it may not run, and an exception where one is expected. */
  reportFailure(message: string, problem: Problem): void {
    if (this.catchDepth > 0) throw new TclError(message, [problem]);
    if (this.doubt.reason === undefined) this.host.report(problem);
  }

  runCommand(command: TclCommand, script: TclValue, outerSpan?: Span, brackets?: TclBrackets): TclValue {
    const { error } = command;
    if (error) throw new TclError(syntaxMessage(error), [syntaxProblem(error, command, script)]);
    const span = placeOf(script, command);
    const statementSpan = outerSpan ?? span;
    this.budget.spend(1);
    try {
      if (++this.depth > MAX_CALL_DEPTH) throw new LimitExceeded(`commands nest over ${MAX_CALL_DEPTH} deep`);
      const values: TclValue[] = [];
      const spans: Span[] = [];
      for (const word of command.words) {
        const value = this.wordValue(word, script, statementSpan);
        if (word.isExpanded && value.unknown !== undefined) return this.skip(span, value.unknown);
        const wordSpan = (isPlainText(word) && wholeSpanOf(value)) || placeOf(script, word);
        const length = word.isExpanded ? addItems(values, value) : values.push(value);
        while (spans.length < length) spans.push(wordSpan);
      }
      this.budget.spendOnSize(values.length);
      const name = values[0];
      const nameSpan = spans[0];
      if (!name || !nameSpan) return EMPTY;
      const args = values.slice(1);
      const wordSpans = spans.slice(1);
      if (brackets && args.length === 0 && isBusIndex(name, brackets, script)) {
        const edge = (at: number): TclValue => sliceValue(script, at, at + 1);
        return joinValues([edge(brackets.start), name, edge(brackets.end - 1)], placeOf(script, brackets));
      }
      if (name.unknown !== undefined) return this.skip(span, name.unknown);
      const uncertainty = this.doubt.reason;
      const isCaught = this.catchDepth > 0;
      const call = { name: name.text, nameSpan, args, wordSpans, span, statementSpan, uncertainty, isCaught };
      const result = this.invoke(call);
      this.host.values?.note(span, result);
      return result;
    } catch (thrown) {
      if (thrown instanceof TclError && !this.errorPlaces.has(thrown)) this.errorPlaces.set(thrown, span);
      throw thrown;
    } finally {
      this.depth--;
    }
  }

  invoke(call: TclCall): TclValue {
    if (this.mode === "xdc") return this.invokeProvided(call);
    const procedure = this.procedureFor(call.name);
    return procedure ? procedure.run(call, this) : this.invokeProvided(call);
  }

  /** Runs a command of the host or of Tcl itself. */
  invokeProvided(call: TclCall): TclValue {
    const name = call.name.startsWith("::") ? call.name.slice(2) : call.name;
    const hosted = this.host.command(name, this.mode);
    if (hosted) {
      this.budget.spend(STEPS_PER_VENDOR_COMMAND);
      return hosted(call);
    }
    const builtin = this.mode === "tcl" || XDC_BUILTINS.includes(name) ? this.builtins.get(name) : undefined;
    this.variables.uses?.noteBuiltin(builtin ? name : "");
    return (builtin ?? runUnknownCommand)(call, this);
  }

  /** As `findProcedure`, for one that is about to run. */
  procedureFor(name: string): Procedure | undefined {
    const procedure = this.procedures.size > 0 ? this.findProcedure(name) : undefined;
    if (procedure) this.variables.noteUnrecordedUse();
    else this.variables.uses?.noteName(name);
    return procedure;
  }

  findProcedure(name: string): Procedure | undefined {
    return this.procedures.get(qualify(name, this.variables.frame.namespace)) ?? this.procedures.get(name);
  }

  /** The value of a word's parts. A lone variable or command keeps its value as it is, tags and all. */
  substitute(parts: readonly TclPart[], script: TclValue, statementSpan?: Span): TclValue {
    const first = parts[0];
    if (!first) return EMPTY;
    if (parts.length === 1) return this.partValue(first, script, statementSpan);
    const pieces = parts.map((part) => this.partValue(part, script, statementSpan));
    const joined = joinValues(pieces, placeOf(script, { start: first.start, end: (parts.at(-1) ?? first).end }));
    this.budget.spendOnSize(joined.text.length);
    return joined;
  }

  readVariable(reference: VariableName, span: Span): TclValue {
    return this.variables.read(reference) ?? readUnsetVariable(reference, span, this);
  }

  /** Sets the variable that a value names. */
  assign(name: TclValue, value: TclValue): TclValue {
    if (name.unknown === undefined) return this.variables.write(variableName(name.text), value);
    this.whyIncomplete ??= name.unknown;
    this.variables.noteUnrecordedUse();
    return value;
  }

  private wordValue(word: TclWord, script: TclValue, statementSpan: Span): TclValue {
    if (word.parts.length === 0) return textValue("", placeOf(script, word));
    if (word.quoting !== "braces") {
      const value = this.substitute(word.parts, script, statementSpan);
      if (value.unknown !== undefined) this.forgetIndexedArray(word, script, value.unknown);
      return value;
    }
    if (this.mode === "xdc") return this.substitute(word.parts, script);
    let value = bracedValues.get(word);
    if (!value) bracedValues.set(word, (value = this.substitute(word.parts, script)));
    return value;
  }

  /** A word such as `pins($unknown)` may be about to set any element of that array. */
  private forgetIndexedArray({ start, end }: TclWord, script: TclValue, reason: string): void {
    const name = /^"?([\w:]+)\(.*\)"?$/s.exec(script.text.slice(start, end))?.[1];
    if (!name) return;
    this.variables.noteUnrecordedUse();
    if (!this.variables.find(name)?.value) this.variables.forgetElements(name, reason);
  }

  private partValue(part: TclPart, script: TclValue, statementSpan: Span | undefined): TclValue {
    switch (part.kind) {
      case "text":
        return sliceValue(script, part.start, part.end);
      case "escape":
        return escapeValue(script, part);
      case "variable":
        return this.variableValue(part, script, statementSpan);
      case "brackets":
        return this.bracketsValue(part, script, statementSpan);
    }
  }

  private variableValue(part: TclVariable, script: TclValue, statementSpan: Span | undefined): TclValue {
    const span = placeOf(script, part);
    const index = part.index && this.substitute(part.index, script, statementSpan);
    if (index?.unknown !== undefined) return unknownValue(index.unknown, span);
    const value = this.readVariable(index ? { name: part.name, index: index.text } : variableName(part.name), span);
    this.host.values?.note(span, value);
    return value.unknown !== undefined && !value.span && value.items().length === 0
      ? unknownValue(value.unknown, span)
      : value;
  }

  private bracketsValue(part: TclBrackets, script: TclValue, statementSpan: Span | undefined): TclValue {
    let result = EMPTY;
    for (const command of part.commands) result = this.runCommand(command, script, statementSpan, part);
    return result;
  }
}

/** Such a word and its value stand at the same place. */
function isPlainText({ quoting, isExpanded, parts }: TclWord): boolean {
  return quoting === "bare" && !isExpanded && parts.length === 1 && parts[0]?.kind === "text";
}

/** Returns the new length. */
function addItems(values: TclValue[], list: TclValue): number {
  for (const item of list.items()) checkListLength(values.push(item));
  return values.length;
}
