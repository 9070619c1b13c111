import { compilePattern, matches } from "../../design/query/patterns/pattern";
import { parseTclFile } from "../../syntax/tcl/file";
import type { Edit } from "../../text/finding";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import type { Analysis } from "../../workspace/analysis";
import { tclCursorAt } from "../cursor";
import { callsIn } from "../cursor/calls";
import { namesOfDesign, namesWrittenIn, occurrencesOf } from "../navigation/named";
import { isSameNamed, type Occurrence } from "../navigation/named/occurrence";
import { constraintSourcesOf, hdlPathsOf, type Neighbourhood } from "../navigation/neighbourhood";
import { isTclFile } from "../navigation/paths";
import { escapeRegExp, isWithin, spellingsIn } from "../navigation/words";
import { checkConstraintName } from "./new-name";
import { placeOf, refuse, type RenamePlan } from "./plan";
import { tryOut } from "./trial";

/** Commands that take the name of a variable or a procedure in ways that are not followed. */
const TAKES_NAMES =
  /^(upvar|uplevel|eval|subst|trace|regexp|regsub|scan|gets|info|dict|namespace|rename|interp|lsort|try)$/;

/** Renames a clock, variable, procedure, pblock, group or TIMESPEC in all the designs that share it. */
export async function renameNamed(
  named: Occurrence,
  newName: string,
  around: Neighbourhood,
  source: SourceFile,
): Promise<RenamePlan> {
  const { kind, name } = named;
  checkConstraintName(kind, newName);
  if (newName === name) return { edits: [], cautions: [] };
  const { occurrences, designs } = await occurrencesOf(named, around, source);
  const renamed = { ...named, name: newName };
  const everything = [namesWrittenIn(source), ...designs.map((design) => namesOfDesign(design))].flat();
  checkClashes(named, renamed, everything, occurrences, around);
  if (kind === "clock" && designs.some(({ constraints }) => constraints.clocks.tree().named(newName)))
    refuse(`There is a clock '${newName}' already.`);
  const sources = [...new Set([source, ...designs.flatMap(constraintSourcesOf)])];
  for (const each of sources.filter(isTclFile)) checkTcl(named, each, around);
  if (!isTclFile(source)) for (const design of designs) checkAttributes(named, design);

  const edits = occurrences.filter(({ isPattern }) => !isPattern).map(({ span }) => ({ span, text: newName }));
  const namings = kind === "clock" ? designs.flatMap((design) => namingOf(name, newName, design)) : [];
  if (namings.length === 0 && !occurrences.some(({ definition }) => definition))
    refuse(`The ${kind} '${name}' is not defined under that spelling in these files, so it cannot be renamed here.`);
  return tryOut([...edits, ...namings], designs, around, (object) =>
    object.kind === kind && object.name === name ? newName : object.name,
  );
}

function checkClashes(
  named: Occurrence,
  renamed: Occurrence,
  everything: readonly Occurrence[],
  own: readonly Occurrence[],
  { files }: Neighbourhood,
): void {
  // `global x` brings a name into a procedure, where it meets the local ones.
  const meets = (other: Occurrence): boolean =>
    other.kind === "variable" &&
    other.name === renamed.name &&
    ((named.owner !== undefined && isWithin(other.span, named.owner)) ||
      own.some(({ span }) => other.owner && isWithin(span, other.owner)));
  const other = everything.find((each) => !isSameNamed(each, named) && (isSameNamed(each, renamed) || meets(each)));
  if (other) refuse(`'${renamed.name}' is already in use at ${placeOf(other.span, files)}.`);
}

function checkTcl({ kind, name, owner }: Occurrence, source: SourceFile, { files }: Neighbourhood): void {
  const computed = kind === "variable" && !owner ? computedNameLike(name, source) : undefined;
  if (computed)
    refuse(`'${name}' cannot be renamed safely: ${placeOf(computed, files)} computes a name that may be this one.`);
  const spellings = spellingsIn(source, name).filter(
    (span) => source.textOf(span) === name && (!owner || isWithin(span, owner)),
  );
  const error =
    spellings.length > 0 ? parseTclFile(source).commands.find((command) => command.error)?.error : undefined;
  if (error)
    refuse(
      `'${name}' cannot be renamed safely: ${placeOf(source.span(error.start, error.end), files)} has a syntax error, which may hide a use of it.`,
    );
  if (kind !== "variable" && kind !== "procedure") return;
  const known = new Set(namesWrittenIn(source).map(({ span }) => span.start));
  for (const span of spellings) {
    const before = source.text.slice(Math.max(0, span.start - 3), span.start);
    if (known.has(span.start) || /\w$/.test(before) || source.text[span.end] === "_") continue;
    const cursor = tclCursorAt(source, span.start);
    const isUsed = kind === "variable" ? /\$(\{|::)?$/.test(before) : before.endsWith("[");
    if (cursor && (isUsed || TAKES_NAMES.test(cursor.call.name)))
      refuse(`'${name}' cannot be renamed safely: ${placeOf(span, files)} may reach it in a way that is not followed.`);
  }
}

/** The `pin$i` of `set pin$i`, if it could come out as the name. */
function computedNameLike(name: string, source: SourceFile): Span | undefined {
  for (const { name: command, words } of callsIn(source)) {
    const word = command === "set" ? words[1] : undefined;
    const pieces = word?.parts.map((part) => (part.kind === "text" ? source.text.slice(part.start, part.end) : "*"));
    const pattern = pieces?.join("").replace(/^::/, "") ?? "";
    if (word && /\*/.test(pattern) && /\w/.test(pattern) && matches(compilePattern(pattern), name))
      return source.span(word.start, word.end);
  }
  return undefined;
}

/** ISE also takes groups from attributes in the HDL. */
function checkAttributes({ name }: Occurrence, analysis: Analysis): void {
  const attribute = new RegExp(`\\b(TNM|TNM_NET|TPSYNC|TPTHRU|AREA_GROUP|TIG)\\b[^;\\n]*"${escapeRegExp(name)}"`, "i");
  for (const source of hdlPathsOf(analysis).flatMap((path) => analysis.files.source(path) ?? [])) {
    const at = attribute.exec(source.text)?.index;
    if (at !== undefined)
      refuse(
        `'${name}' cannot be renamed safely: an attribute at ${placeOf(source.span(at, at), analysis.files)} names it too.`,
      );
  }
}

/** A clock that takes its name from its source is given a `-name`. */
function namingOf(name: string, newName: string, { constraints }: Analysis): Edit[] {
  const clock = constraints.clocks.tree().named(name);
  if (!clock) return [];
  const { definition } = clock;
  if (!definition || clock.isFromIp)
    refuse(
      `The tool names the clock '${name}'. To choose a name, add 'create_generated_clock -name ${newName}' on the pin that makes it.`,
    );
  const makers = constraints.commands.filter(
    ({ command }) => definition.span && isWithin(command.call.span, definition.span),
  );
  const [maker] = makers;
  if (!maker || maker.command.has("-name")) return [];
  if (makers.length > 1)
    refuse(`The command that defines '${name}' defines other clocks too, so it cannot be given a -name.`);
  const { nameSpan } = maker.command.call;
  return [{ span: { ...nameSpan, start: nameSpan.end }, text: ` -name ${newName}` }];
}
