import { basename } from "pathe";
import { parseTclFile } from "../syntax/tcl/file";
import { literalText, type TclCommand } from "../syntax/tcl/tree";
import type { Problem } from "../text/finding";
import { givenUp } from "../text/limits";
import { memoize } from "../text/memo";
import type { SourceFile } from "../text/source-file";
import type { Span } from "../text/span";
import { TclError } from "./error";
import { LimitExceeded } from "./limits";
import type { Machine } from "./machine";
import { CODES, RaisedError, Signal, strayError, untilReturn } from "./signal";
import { countOf, type StatementMemory } from "./statement-memory";
import type { TclValue } from "./value";
import { EMPTY, fileValue, unknownValue } from "./values";
import { variableName } from "./variables";
import { findMistake } from "./vivado/mistakes";

const ENCRYPTION_MARK = "XlxV";
const valueOfFile = memoize(fileValue);

/** Runs a file. A command that fails is reported and the next one runs, unless `catch` waits for the error. */
export function runFile(file: SourceFile, machine: Machine, memory?: StatementMemory): TclValue {
  const { budget, doubt, files } = machine;
  if (file.text.startsWith(ENCRYPTION_MARK))
    return machine.skip(file.span(0, 0), `${basename(file.path)} is encrypted`);
  const stepsBefore = budget.statementSteps;
  files.push(file);
  try {
    return doubt.within(machine.options.passesGuards ? "branch" : "call", () =>
      untilReturn(() => runStatements(file, machine, memory)),
    );
  } finally {
    files.pop();
    budget.statementSteps = stepsBefore;
  }
}

function runStatements(file: SourceFile, machine: Machine, memory?: StatementMemory): TclValue {
  const script = valueOfFile(file);
  const { commands } = parseTclFile(file);
  let result = EMPTY;
  memory?.startRun();
  for (let index = 0; index < commands.length && !machine.budget.isSpent; index++) {
    const command = commands[index] as TclCommand;
    machine.budget.statementSteps = 0;
    const recalled = memory?.recall(commands, index, machine);
    if (recalled) {
      result = recalled.result;
      index += countOf(recalled) - 1;
      continue;
    }
    try {
      const mistake = findMistake(commands, index, script, machine);
      if (mistake) {
        index += machine.reportMistake(mistake);
        result = unknownValue(mistake.reason);
      } else result = memory ? memory.run(command, file, script, machine) : machine.runCommand(command, script);
    } catch (thrown) {
      if (thrown instanceof Signal && thrown.code === CODES.return) throw thrown;
      if (machine.catchDepth > 0 || (machine.files.length > 1 && !(thrown instanceof TclError))) throw thrown;
      result = recover(thrown instanceof Signal ? strayError(thrown) : thrown, command, file, machine);
    }
  }
  return result;
}

function recover(thrown: unknown, command: TclCommand, file: SourceFile, machine: Machine): TclValue {
  const span = file.span(command.start, command.end);
  const [first, second] = command.words;
  const where = `line ${file.positionAt(command.start).line + 1} of ${basename(file.path)}`;
  if (!(thrown instanceof TclError)) {
    machine.host.report(stopped(thrown, file.span(first.start, first.end)));
    return forgetAll(machine, machine.skip(span, `the command on ${where} was stopped`));
  }
  const reason = `the command on ${where} fails`;
  if (command.error || machine.doubt.reason === undefined) {
    for (const problem of problemsOf(thrown, machine.errorPlaces.get(thrown) ?? span)) machine.host.report(problem);
  }
  const name = literalText(first, file.text) ?? "";
  const target = name === "set" && second ? literalText(second, file.text) : undefined;
  if (target) {
    const reference = variableName(target);
    machine.variables.declare(reference.name).forget(reason);
  }
  // A vendor command that fails does nothing. Any other may have been cut short before the commands within it.
  const isContained = target !== undefined || machine.mode === "xdc" || machine.host.command(name, machine.mode);
  if (command.error) return machine.skip(span, reason, file.textOf(span));
  return isContained ? unknownValue(reason, span) : machine.skip(span, reason);
}

function stopped(thrown: unknown, span: Span): Problem {
  if (!(thrown instanceof LimitExceeded)) return givenUp(thrown, "tcl-limit", span, "This command");
  const message = `This command was stopped because ${thrown.message}. What it would have done is not checked.`;
  return { rule: "tcl-limit", span, message };
}

/** A command that was stopped midway leaves its variables with values that they would not have kept. */
function forgetAll({ variables }: Machine, outcome: TclValue): TclValue {
  for (const variable of variables.shared.values()) variable.forget(outcome.unknown ?? "");
  return outcome;
}

export function problemsOf(error: TclError, span: Span): readonly Problem[] {
  if (error.problems) return error.problems;
  const detail = error.message.length > 300 ? `${error.message.slice(0, 300)}…` : error.message;
  const lead = error instanceof RaisedError ? "The script raises an error here" : "This command fails in Tcl";
  return [{ rule: "tcl-error", span, message: `${lead}: ${detail.replace(/\s+/g, " ").replace(/\.$/, "")}.` }];
}
