import { ioStandardNamed } from "../../facts/io-standards";
import { propertyNamed } from "../../facts/properties";
import type { TclValue } from "../../tcl/value";
import { type Fix, type Problem, replaceWith } from "../../text/finding";
import type { Span } from "../../text/span";
import { typedSpan } from "./argument-values";
import type { XdcCommand } from "./command";
import { equalsSignProblem } from "./property-form";
import { PIN_NAME } from "./property-values";

/** A name or value, and the best place to point at for it. */
export interface PlacedValue {
  readonly value: TclValue;
  readonly span: Span;
}

export type PropertyPair = readonly [name: PlacedValue, value: PlacedValue];

export interface PropertyPairs {
  readonly pairs: readonly PropertyPair[];
  readonly problems: readonly Problem[];
  /** Why more properties than these may be set. */
  readonly unknown?: string;
}

/** The names and values that a `set_property` gives, in either of its forms. */
export function propertyPairs(command: XdcCommand): PropertyPairs {
  const dictionary = command.get("-dict");
  const words = dictionary?.value
    ? dictionary.value.items().map((item) => placed(item, dictionary.wordSpan))
    : [command.get("name"), command.get("value")]
        .map((word) => word?.value && placed(word.value, word.wordSpan))
        .filter((word) => word !== undefined);
  const unknown = dictionary?.value?.unknown;
  if (unknown !== undefined) return { pairs: certainPairs(words), problems: [], unknown };

  const known = words.map(({ value }) => (value.unknown === undefined ? value.text : ""));
  if (known.some((text, index) => text === "=" || (index % 2 === 0 && text.includes("=")))) {
    const equals = words.flatMap(({ value, span }, index) =>
      known[index] ? (equalsSignProblem(value, span) ?? []) : [],
    );
    return { pairs: [], problems: withAllEdits(equals) };
  }
  if (dictionary && words.length % 2 === 1) return { pairs: [], problems: [oddDictionary(words, dictionary.wordSpan)] };

  const pairs: PropertyPair[] = [];
  const problems: Problem[] = [];
  for (let index = 0; index < words.length; index += 2) {
    const name = words[index];
    const value = words[index + 1];
    if (!name || !value) break;
    if (isSwapped(name, value)) problems.push(swappedPair(name, value));
    else pairs.push([name, value]);
  }
  return { pairs, problems, unknown: pairs.find(([name]) => name.value.unknown !== undefined)?.[0].value.unknown };
}

function placed(value: TclValue, wordSpan: Span): PlacedValue {
  return { value, span: (value.unknown === undefined ? typedSpan(value) : undefined) ?? wordSpan };
}

function isProperty(word: PlacedValue | undefined): boolean {
  return word !== undefined && word.value.unknown === undefined && propertyNamed(word.value.text) !== undefined;
}

/** A list that is known in part lacks its unknown items, so a name counts only with a value right after it. */
function certainPairs(words: readonly PlacedValue[]): PropertyPair[] {
  return words.flatMap((word, index): PropertyPair[] => {
    const next = words[index + 1];
    return next && isProperty(word) && !isProperty(next) ? [[word, next]] : [];
  });
}

/** One finding whose fix mends them all. */
function withAllEdits(problems: readonly Problem[]): Problem[] {
  const [first] = problems;
  const edits = problems.flatMap((problem) => problem.fixes?.[0]?.edits ?? []);
  return first ? [{ ...first, fixes: first.fixes?.map((fix) => ({ ...fix, edits })) }] : [];
}

function isSwapped(name: PlacedValue, value: PlacedValue): boolean {
  const { text, unknown } = name.value;
  if (unknown !== undefined || isProperty(name) || !isProperty(value)) return false;
  const type = propertyNamed(value.value.text)?.type;
  if (type?.kind === "choice") return type.values.some((each) => each.toUpperCase() === text.toUpperCase());
  return /^(true|false|[\d.]+)$/i.test(text) || PIN_NAME.test(text) || ioStandardNamed(text) !== undefined;
}

function swappedPair(name: PlacedValue, value: PlacedValue): Problem {
  const [first, second] = [typedSpan(name.value), typedSpan(value.value)];
  const edits = first &&
    second && [
      { span: first, text: value.value.text },
      { span: second, text: name.value.text },
    ];
  return {
    rule: "malformed-set-property",
    span: name.span,
    message: `Vivado takes '${name.value.text}' for the property's name, and sets nothing. Write '${value.value.text}' first, then its value.`,
    fixes: edits ? [{ title: "Swap the name and the value", edits }] : [],
    vendorIds: [],
  };
}

function oddDictionary(words: readonly PlacedValue[], wordSpan: Span): Problem {
  const { culprit, fault, fix } = oddWord(words);
  return {
    rule: "odd-dict",
    span: culprit?.span ?? wordSpan,
    message: `-dict takes names and values in pairs, but ${fault}, so Vivado sets none of them.`,
    fixes: fix && culprit && typedSpan(culprit.value) ? [fix] : [],
  };
}

/** The first word that breaks the pairs. */
function oddWord(words: readonly PlacedValue[]): { culprit?: PlacedValue; fault: string; fix?: Fix } {
  for (let index = 0; index < words.length; index += 2) {
    const [previous, word, next] = [words[index - 1], words[index], words[index + 1]];
    if (!word || word.value.unknown !== undefined) break;
    const { text } = word.value;
    const remove = replaceWith({ ...word.span, end: gapEnd(word, next) }, "", `Remove '${text}'`);
    if (isProperty(word)) {
      if (!next || isProperty(next)) return { culprit: word, fault: `'${text}' has no value`, fix: remove };
      continue;
    }
    const [, name, value] = /^(PACKAGE_PIN|IOSTANDARD)(\w+)$/i.exec(text) ?? [];
    if (name)
      return { culprit: word, fault: `'${text}' lacks a space`, fix: replaceWith(word.span, `${name} ${value}`) };
    if (previous && /^\d+$/.test(text) && previous.span.end + 1 === word.span.start) {
      const fix = replaceWith({ ...word.span, start: previous.span.end }, text, "Remove the space");
      return { culprit: word, fault: `a space splits '${previous.value.text}${text}'`, fix };
    }
    const meant = ioStandardNamed(text) ? "IOSTANDARD" : PIN_NAME.test(text) ? "PACKAGE_PIN" : undefined;
    if (meant)
      return {
        culprit: word,
        fault: `'${text}' has no name`,
        fix: replaceWith(word.span, `${meant} ${text}`, `Add '${meant}'`),
      };
    if (!next || isProperty(next)) return { culprit: word, fault: `'${text}' stands alone`, fix: remove };
  }
  return { fault: `this list has ${words.length} items` };
}

/** Past the single space after a word, if the next word follows it. */
function gapEnd({ span }: PlacedValue, next: PlacedValue | undefined): number {
  return next?.span.start === span.end + 1 ? next.span.start : span.end;
}
