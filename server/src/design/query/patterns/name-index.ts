import { addTo } from "../../../text/collections";
import { lazy } from "../../../text/memo";
import type { Cursor } from "./automaton";

/** Things by name, which finds those that a pattern may begin with and does not look at the rest. */
export class NameIndex<T> {
  private readonly byName = new Map<string, T[]>();
  private readonly lengths: readonly number[];
  private readonly sorted = lazy(() =>
    [...this.byName.keys()].map((name, place) => ({ name, place })).sort((a, b) => (a.name < b.name ? -1 : 1)),
  );

  /** An item may go by several names. */
  constructor(items: Iterable<T>, namesOf: (item: T) => string | readonly string[]) {
    for (const item of items) {
      const names = namesOf(item);
      for (const name of typeof names === "string" ? [names] : names) addTo(this.byName, name, item);
    }
    this.lengths = [...new Set(Array.from(this.byName.keys(), (name) => name.length))];
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  named(name: string): readonly T[] {
    return this.byName.get(name) ?? [];
  }

  /** Each item whose name the pattern can start with, and what is then left of the pattern. */
  starting(cursor: Cursor | undefined): Iterable<[T, Cursor]> {
    if (!cursor || this.byName.size === 0) return [];
    if (!cursor.isExact) return this.startingWildcard(cursor);
    const found: [T, Cursor][] = [];
    const names = this.namesBefore(cursor.forced);
    names.push(cursor.forced);
    for (const name of names) {
      const items = this.byName.get(name);
      const rest = items && cursor.after(name);
      if (rest) for (const item of items) found.push([item, rest]);
    }
    return found;
  }

  private *startingWildcard(cursor: Cursor): Generator<[T, Cursor]> {
    const { forced } = cursor;
    for (const name of forced === "" ? this.names() : this.namesBefore(forced).concat(this.namesWithPrefix(forced))) {
      const rest = cursor.after(name);
      if (rest) for (const item of this.named(name)) yield [item, rest];
    }
  }

  /** The names that a text starts with and goes on after. */
  private namesBefore(text: string): string[] {
    const names: string[] = [];
    for (const length of this.lengths) {
      const name = length < text.length ? text.slice(0, length) : undefined;
      if (name !== undefined && this.byName.has(name)) names.push(name);
    }
    return names;
  }

  /** In the order of declaration. */
  private namesWithPrefix(prefix: string): string[] {
    const sorted = this.sorted();
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((sorted[middle]?.name ?? "") < prefix) low = middle + 1;
      else high = middle;
    }
    let end = low;
    while (sorted[end]?.name.startsWith(prefix)) end++;
    return sorted
      .slice(low, end)
      .sort((a, b) => a.place - b.place)
      .map(({ name }) => name);
  }
}
