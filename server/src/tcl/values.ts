import { type ListElement, quoteElement, splitList } from "../syntax/tcl/list";
import type { SourceFile } from "../text/source-file";
import type { Span } from "../text/span";
import { TclError } from "./error";
import { checkListLength, checkTextLength } from "./limits";
import { loggedSpan, spanPeriod } from "./span-log";
import type { TclValue } from "./value";

/** A value made from values through more steps than this forgets them, so that a loop builds no endless chain. */
const MAX_LINEAGE = 64;

class TextValue implements TclValue {
  readonly unknown = undefined;
  private parsed: readonly TclValue[] | undefined;
  private parsedIn = -1;

  constructor(
    readonly text: string,
    readonly span: Span | undefined,
    readonly tag: unknown = undefined,
    readonly lineage = 0,
  ) {}

  items(): readonly TclValue[] {
    if (this.parsed && this.parsedIn === spanPeriod()) return this.parsed;
    this.parsed = this.tag === undefined ? this.split() : [this];
    this.parsedIn = spanPeriod();
    return this.parsed;
  }

  spanOf(_start: number, _end: number): Span | undefined {
    return undefined;
  }

  private split(): TclValue[] {
    const elements = splitList(this.text);
    if (typeof elements === "string") throw new TclError(elements);
    return elements.map((element) => elementValue(this, element));
  }
}

/** Text that stands in a file exactly as it is. */
class TypedValue extends TextValue {
  declare readonly span: Span;

  override spanOf(start: number, end: number): Span {
    return loggedSpan(this.span.file, this.span.start + start, this.span.start + end);
  }
}

/** An escape: its one character is written as several. */
class EscapeValue extends TextValue {
  override spanOf(): Span | undefined {
    return this.span;
  }
}

class SlicedValue extends TextValue {
  constructor(
    private readonly whole: TclValue,
    private readonly offset: number,
    end: number,
  ) {
    super(whole.text.slice(offset, end), whole.spanOf(offset, end) ?? whole.span, undefined, lineageOf(whole) + 1);
  }

  override spanOf(start: number, end: number): Span | undefined {
    return this.whole.spanOf(this.offset + start, this.offset + end);
  }
}

class JoinedValue extends TextValue {
  private starts: number[] | undefined;

  constructor(
    private readonly pieces: readonly TclValue[],
    text: string,
    span: Span | undefined,
    lineage: number,
  ) {
    super(text, span, undefined, lineage);
  }

  /** A range over several pieces has a span only if they were typed side by side. */
  override spanOf(start: number, end: number): Span | undefined {
    let total = 0;
    const starts = (this.starts ??= this.pieces.map((piece) => (total += piece.text.length) - piece.text.length));
    let found: Span | undefined;
    for (let index = lastAtOrBefore(starts, start); ; index++) {
      const piece = this.pieces[index];
      const from = starts[index] ?? 0;
      if (!piece || (found && from >= end)) return found;
      const span = piece.spanOf(Math.max(0, start - from), Math.min(piece.text.length, end - from));
      if (!span || (found && (found.end !== span.start || found.file !== span.file))) return undefined;
      found = found ? loggedSpan(span.file, found.start, span.end) : span;
    }
  }
}

class ListValue implements TclValue {
  readonly span: Span | undefined;
  readonly tag: unknown;
  readonly unknown: string | undefined;
  private readonly isCollection: boolean;
  readonly length: number;
  private joined: string | undefined;
  private own: readonly TclValue[] | undefined;

  /** With `isGrowable`, longer lists may share `store` and add to its end, which makes `lappend` cheap. */
  constructor(
    private readonly store: readonly TclValue[],
    options: ListOptions,
    private readonly isGrowable = false,
  ) {
    this.length = store.length;
    this.span = options.span;
    this.tag = options.tag;
    this.unknown = options.unknown;
    this.isCollection = options.isCollection ?? false;
  }

  get text(): string {
    if (this.joined !== undefined) return this.joined;
    let length = 0;
    const words = this.items().map((item, index) => {
      checkTextLength((length += item.text.length + 1));
      return this.quote(item, index);
    });
    return (this.joined = words.join(" "));
  }

  items(): readonly TclValue[] {
    return this.isGrowable ? (this.own ??= this.store.slice(0, this.length)) : this.store;
  }

  spanOf(start: number, end: number): Span | undefined {
    let offset = 0;
    for (const [index, item] of this.items().entries()) {
      const word = this.quote(item, index);
      const from = word === `{${item.text}}` ? offset + 1 : offset;
      if (start < from) break;
      const isVerbatim = from > offset || word === item.text;
      if (isVerbatim && end <= from + item.text.length) return item.spanOf(start - from, end - from);
      offset += word.length + 1;
    }
    return undefined;
  }

  itemAt(index: number): TclValue | undefined {
    return index < this.length ? this.store[index] : undefined;
  }

  append(added: readonly TclValue[], options: ListOptions): TclValue {
    const isLongest = this.isGrowable && this.store.length === this.length;
    const store = isLongest ? (this.store as TclValue[]) : this.store.slice(0, this.length);
    for (const item of added) store.push(item);
    checkListLength(store.length);
    return new ListValue(store, options, true);
  }

  private quote(item: TclValue, index: number): string {
    return this.isCollection ? item.text : quoteElement(item.text, index === 0);
  }
}

export function textValue(text: string, span?: Span, tag?: unknown): TclValue {
  return new TextValue(text, span, tag);
}

export const EMPTY = textValue("");

export interface ListOptions {
  readonly span?: Span;
  readonly tag?: unknown;
  /** Why the list may hold more than these items. */
  readonly unknown?: string;
  /** Vivado prints a collection's names with spaces between and no list quoting: `led[0] led[1]`. */
  readonly isCollection?: boolean;
}

export function listValue(items: readonly TclValue[], options: ListOptions = {}): TclValue {
  return new ListValue(items, options);
}

export function unknownValue(reason: string, span?: Span): TclValue {
  return listValue([], { span, unknown: reason });
}

/** Whether the value was built as a list, so that its items are at hand and its text may not be. */
export function isBuiltAsList(value: TclValue): boolean {
  return value instanceof ListValue;
}

/** Like `items().length`, without copying a list that is still growing. */
export function countItems(list: TclValue): number {
  return list instanceof ListValue ? list.length : list.items().length;
}

export function nthItem(list: TclValue, index: number): TclValue | undefined {
  return list instanceof ListValue ? list.itemAt(index) : list.items()[index];
}

/** The list with more items. One that is unknown leaves the list known in part. */
export function appendItems(list: TclValue, added: readonly TclValue[], span: Span | undefined): TclValue {
  const base = list instanceof ListValue ? list : new ListValue(list.items(), {});
  const certain = added.filter((item) => item.unknown === undefined || countItems(item) > 0);
  return base.append(certain, { span, unknown: list.unknown ?? firstUnknown(added) });
}

export function firstUnknown(values: readonly TclValue[]): string | undefined {
  for (const value of values) if (value.unknown !== undefined) return value.unknown;
  return undefined;
}

/** Text that stands at `span` exactly as it is. */
export function typedValue(text: string, span: Span): TclValue {
  return new TypedValue(text, span);
}

/** Where all of a value's text stands in a file. `undefined` if it was computed. */
export function wholeSpanOf(value: TclValue): Span | undefined {
  return value instanceof TypedValue ? value.span : value.spanOf(0, value.text.length);
}

export function fileValue(source: SourceFile): TclValue {
  return typedValue(source.text, source.span(0, source.text.length));
}

export function sliceValue(whole: TclValue, start: number, end: number): TclValue {
  if (whole instanceof TypedValue) return new TypedValue(whole.text.slice(start, end), whole.spanOf(start, end));
  if (lineageOf(whole) >= MAX_LINEAGE || whole instanceof ListValue) {
    return textValue(whole.text.slice(start, end), whole.span);
  }
  return new SlicedValue(whole, start, end);
}

/** What the characters of `whole` from `start` to `end` stand for. */
export function escapeValue(whole: TclValue, escape: { start: number; end: number; text: string }): TclValue {
  return new EscapeValue(escape.text, whole.spanOf(escape.start, escape.end));
}

/** The texts of the pieces, one after the other. */
export function joinValues(pieces: readonly TclValue[], span: Span | undefined): TclValue {
  const unknown = firstUnknown(pieces);
  if (unknown !== undefined) return unknownValue(unknown, span);
  let text = "";
  let lineage = 0;
  for (const piece of pieces) {
    checkTextLength(text.length + piece.text.length);
    text += piece.text;
    lineage = Math.max(lineage, lineageOf(piece) + 1);
  }
  if (lineage >= MAX_LINEAGE) return textValue(text, span);
  return new JoinedValue(
    pieces.filter((piece) => piece.text !== ""),
    text,
    span,
    lineage,
  );
}

function elementValue(list: TclValue, { start, end, escapes }: ListElement): TclValue {
  if (escapes.length === 0) return sliceValue(list, start, end);
  const pieces = escapes.flatMap((escape, index) => [
    sliceValue(list, escapes[index - 1]?.end ?? start, escape.start),
    escapeValue(list, escape),
  ]);
  pieces.push(sliceValue(list, escapes.at(-1)?.end ?? start, end));
  return joinValues(pieces, list.spanOf(start, end) ?? list.span);
}

function lineageOf(value: TclValue): number {
  return value instanceof TextValue ? value.lineage : 0;
}

function lastAtOrBefore(sorted: readonly number[], target: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] ?? 0) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}
