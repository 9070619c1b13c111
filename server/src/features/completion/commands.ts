import { XDC_COMMANDS } from "../../facts/commands";
import type { ArgumentFacts, CommandFacts } from "../../facts/commands/types";
import type { ObjectKind } from "../../facts/object-kind";
import { literalText } from "../../syntax/tcl/tree";
import { XDC_BUILTINS } from "../../tcl/vivado/unknown-command";
import { getOrAdd } from "../../text/collections";
import { lazy } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { callsIn } from "../cursor/calls";
import type { TclCursor } from "../cursor/cursor";
import { describeArgument, describeCommand, queryFor } from "../hover/reference";
import { tclCommands } from "../hover/tcl-commands";
import { type Insertion, END, type Suggestion, withFields } from "./suggestion";
import { templates, XDC_TEMPLATES } from "./templates";

/** The commands that are written most, in that order, each with the arguments that it usually has. */
const USUAL_FORMS: readonly string[] = [
  "set_property «property=» «value=» [«query=get_ports» «name=»]",
  "create_clock -name «clock=sys_clk» -period «period=10.000» [get_ports «port=»]",
  "create_generated_clock -name «clock=slow_clk» -source [get_pins «source=»] -divide_by «ratio=2» [get_pins «pin=»]",
  "set_input_delay -clock [get_clocks «clock=»] «delay=2.0» [get_ports «port=»]",
  "set_output_delay -clock [get_clocks «clock=»] «delay=2.0» [get_ports «port=»]",
  "set_false_path -from [«from=»] -to [«to=»]",
  "set_clock_groups -asynchronous -group [get_clocks «first=»] -group [get_clocks «second=»]",
  "set_max_delay -from [«from=»] -to [«to=»] «delay=5.0»",
  "set_min_delay -from [«from=»] -to [«to=»] «delay=1.0»",
  "set_multicycle_path «cycles=2» -setup -from [«from=»] -to [«to=»]",
  "set_bus_skew -from [«from=»] -to [«to=»] «skew=5.0»",
  "get_ports «»",
  "get_cells «»",
  "get_pins «»",
  "get_nets «»",
  "get_clocks «»",
  "set «name» «value»",
  "expr {«»}",
  "foreach «item» «list=$items» {\n\t«»\n}",
  "if {«condition=»} {\n\t«»\n}",
  "proc «name» {«parameters=»} {\n\t«»\n}",
];
const FORMS = new Map(USUAL_FORMS.map((form) => [form.replace(/ [^]*/, ""), form]));
const insertions = new Map<string, Insertion>();
const MOST_QUERIES = 6;

const namesInScripts = lazy(() => [...new Set([...FORMS.keys(), ...XDC_COMMANDS.keys(), ...tclCommands().keys()])]);
const namesInXdc = lazy(() => namesInScripts().filter((name) => XDC_COMMANDS.has(name) || XDC_BUILTINS.includes(name)));

export function* commands(cursor: TclCursor, source: SourceFile, isScript: boolean): Generator<Suggestion> {
  const isAlone = cursor.call.words.length === 1;
  const allowed = isScript ? namesInScripts() : namesInXdc();
  const ranked = allowed.map((name) => ({ name, rank: rankOf(name, cursor) })).filter(({ rank }) => rank >= 0);
  for (const { name } of ranked.sort((a, b) => a.rank - b.rank)) {
    const insertion = isAlone ? getOrAdd(insertions, name, () => withFields(formOf(name))) : undefined;
    yield { label: name, kind: "command", insertion, documentation: () => describeCommand(name) };
  }
  if (isAlone && !cursor.isInBrackets) yield* templates(XDC_TEMPLATES, "xdc");
  for (const { name, words } of isScript ? callsIn(source) : []) {
    const label = name === "proc" && words[1] ? literalText(words[1], source.text) : undefined;
    if (label) yield { label, kind: "command", detail: "procedure" };
  }
}

/** Lower comes first. A command that makes no sense here has a negative rank. */
function rankOf(name: string, { isInBrackets, call }: TclCursor): number {
  const facts = XDC_COMMANDS.get(name);
  const isQuery = facts?.category === "query";
  if (!isInBrackets) return isQuery && /^(get_|all_|filter)/.test(name) ? -1 : 0;
  if (facts && !isQuery && !facts.returns) return -1;
  const type = call.outer?.argument.facts?.type;
  if (type?.kind !== "objects") return type && facts?.returns ? 2 : 1;
  if (!facts?.returns) return 1;
  return type.of.includes(facts.returns) ? 0 : -1;
}

function formOf(name: string): string {
  const facts = XDC_COMMANDS.get(name);
  return FORMS.get(name) ?? (facts ? requiredForm(facts) : name);
}

function requiredForm({ name, options, positionals }: CommandFacts): string {
  const valueOf = ({ name: field, type }: ArgumentFacts): string => {
    if (type.kind !== "objects")
      return `«${field}=${type.kind === "choice" ? type.values[0] : field.replace("-", "")}»`;
    const query = type.of.length === 1 && type.of[0] ? queryFor(type.of[0]) : undefined;
    return `[${query ? `${query.name} ` : ""}«${field}=»]`;
  };
  const required = [...options, ...positionals].filter(({ isRequired }) => isRequired);
  return [name, ...required.map((each) => (options.includes(each) ? `${each.name} ` : "") + valueOf(each))].join(" ");
}

/** The options that can still be given, those that are required first. */
export function legalOptions({ call, argument }: TclCursor): Suggestion[] {
  const { facts } = call;
  if (!facts) return [];
  const others = call.args.filter((each) => each !== argument);
  const given = others.flatMap((each) => (each.option && each.facts ? each.facts : []));
  const positionals = others.filter((each) => !each.option).length;
  const endOf = ({ name }: ArgumentFacts): string | undefined => /^-(?:rise_|fall_)?(from|to)$/.exec(name)?.[1];
  const clashes = (option: ArgumentFacts, other: ArgumentFacts): boolean =>
    option === other
      ? !option.isRepeatable
      : !!(option.excludes?.includes(other.name) || other.excludes?.includes(option.name)) ||
        (endOf(option) !== undefined && endOf(option) === endOf(other));
  return facts.options
    .filter((option) => !given.some((other) => clashes(option, other)))
    .filter(({ replaces }) => !replaces || positionals <= facts.positionals.length - replaces.length)
    .sort((a, b) => Number(b.isRequired ?? false) - Number(a.isRequired ?? false))
    .map((option) => ({
      label: option.name,
      kind: "option",
      detail: option.isRequired ? "required" : undefined,
      insertion:
        /^-(dict|filter)$/.test(option.name) && !argument?.value?.parts.length
          ? [`${option.name} {`, END, "}"]
          : undefined,
      documentation: () => describeArgument(facts, option),
    }));
}

/** `[get_ports ]` and its like, for an argument that takes objects. */
export function queriesFor(kinds: readonly ObjectKind[]): Suggestion[] {
  const queries = kinds.flatMap((kind) => queryFor(kind) ?? []).slice(0, MOST_QUERIES);
  return queries.map(({ name }) => ({
    label: `[${name}]`,
    kind: "command",
    insertion: name === "current_design" ? [`[${name}]`] : [`[${name} `, END, "]"],
    documentation: () => describeCommand(name),
  }));
}
