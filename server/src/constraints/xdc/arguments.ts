import type { ArgumentFacts, CommandFacts } from "../../facts/commands/types";
import { TclError } from "../../tcl/error";
import type { TclCall } from "../../tcl/host";
import type { TclValue } from "../../tcl/value";
import { unknownValue } from "../../tcl/values";
import { compact } from "../../text/collections";
import type { Problem } from "../../text/finding";
import { memoize } from "../../text/memo";
import {
  ambiguousOption,
  combinationProblem,
  extraArguments,
  missingArgument,
  missingValue,
  unknownOption,
} from "./argument-problems";
import { valueProblem } from "./argument-values";
import { type Argument, XdcCommand } from "./command";
import { argumentsMeant, optionWord } from "./option-lookup";
import { propertyFormProblem } from "./property-form";

/** An argument before positional ones are matched, which are those without facts. */
interface Word extends Omit<Argument, "name"> {
  facts?: ArgumentFacts;
}

const NO_ARGUMENTS: readonly ArgumentFacts[] = [];
const requiredOptionsOf = memoize(({ options }: CommandFacts) => options.filter(({ isRequired }) => isRequired));

/** Matches words to the table. Throws a `TclError` with the problems for which Vivado would refuse the command. */
export function parseArguments(facts: CommandFacts, call: TclCall, report: (problem: Problem) => void): XdcCommand {
  const { words, isInDoubt } = readOptions(facts, call, report);
  const unfilled = matchPositionals(facts, words);
  const args: Argument[] = [];
  const extras: Word[] = [];
  const problems: Problem[] = [];
  for (const word of words) {
    const { facts: argument, value, wordSpan, optionSpan } = word;
    if (argument) args.push({ name: argument.name, optionSpan, value, wordSpan });
    else if (value?.unknown !== undefined || value?.text !== "") extras.push(word);
  }
  if (isInDoubt) return new XdcCommand(facts, call, args.map(doubted));
  const command = new XdcCommand(facts, call, compact(args));

  const misshapen = facts.name === "set_property" && propertyFormProblem(command);
  if (misshapen) refuse([misshapen]);
  // A word that cannot be known may be an option, which would shift the rest.
  const mayHideOption = words.some((word) => !word.optionSpan && word.value && isUnknownWord(word.value));
  if (extras.length > 0 && !mayHideOption) refuse([extraArguments(command, extras)]);
  const missing =
    requiredOptionsOf(facts).find((option) => !command.has(option.name)) ?? unfilled.find((each) => each.isRequired);
  if (missing && !mayHideOption) refuse([missingArgument(command, missing)]);

  for (const { facts: argument, value, wordSpan, optionSpan } of words) {
    if (!argument || (mayHideOption && !optionSpan && extras.length > 0)) continue;
    const problem =
      (value && valueProblem(argument, value, wordSpan)) ??
      (optionSpan && combinationProblem(command, argument, optionSpan, mayHideOption));
    if (problem?.severity === "warning") report(problem);
    else if (problem) problems.push(problem);
  }
  if (problems.length > 0) refuse(problems);
  return command;
}

/** After an option that the table may merely lack, nothing says which word is which: the result is in doubt. */
function readOptions(
  facts: CommandFacts,
  call: TclCall,
  report: (problem: Problem) => void,
): { words: Word[]; isInDoubt: boolean } {
  const words: Word[] = [];
  let isInDoubt = false;
  let pending: Required<Pick<Word, "facts" | "optionSpan">> | undefined;
  let index = 0;
  for (const value of call.args) {
    const wordSpan = call.wordSpans[index++] ?? call.span;
    const option = optionWord(value);
    const meant = option === undefined ? NO_ARGUMENTS : argumentsMeant(facts, option);
    const argument = meant[0];
    if (pending) {
      if (argument && argument.name === option) refuse([missingValue(pending.facts, pending.optionSpan)]);
      words.push({ facts: pending.facts, optionSpan: pending.optionSpan, value, wordSpan });
      pending = undefined;
    } else if (option === undefined) words.push({ facts: undefined, optionSpan: undefined, value, wordSpan });
    else if (meant.length > 1) refuse([ambiguousOption(option, meant, wordSpan)]);
    else if (argument?.type.kind === "flag")
      words.push({ facts: argument, optionSpan: wordSpan, value: undefined, wordSpan });
    else if (argument) pending = { facts: argument, optionSpan: wordSpan };
    else {
      const problem = unknownOption(facts, option, wordSpan);
      if (problem.severity === undefined) refuse([problem]);
      report(problem);
      isInDoubt = true;
    }
  }
  if (pending) refuse([missingValue(pending.facts, pending.optionSpan)]);
  return { words, isInDoubt };
}

/** Gives each positional word its facts, and returns the positional arguments that got no word. */
function matchPositionals({ positionals }: CommandFacts, words: Word[]): readonly ArgumentFacts[] {
  let open = positionals;
  for (const { facts } of words)
    if (facts) open = open.filter((each) => each !== facts && !facts.replaces?.includes(each.name));
  const last = positionals.at(-1);
  let filled = 0;
  for (const word of words) word.facts ??= open[filled++] ?? (last?.isRepeatable ? last : undefined);
  return filled < open.length ? open.slice(filled) : NO_ARGUMENTS;
}

/** A positional word may really be the unknown option's value, so nothing is built on it. */
function doubted(argument: Argument): Argument {
  if (argument.optionSpan) return argument;
  return { ...argument, value: unknownValue("the command has an option that is not known", argument.wordSpan) };
}

function isUnknownWord(value: TclValue): boolean {
  return value.unknown !== undefined && value.tag === undefined;
}

function refuse(problems: readonly Problem[]): never {
  throw new TclError(problems.map((problem) => problem.message).join(" "), problems);
}
