import { addTo, getOrAdd } from "../../text/collections";
import type { Signal } from "../model/module";
import type { Slice } from "../model/wiring";

interface Entry<T> {
  readonly slice: Slice;
  readonly item: T;
}

/** Entries of similar width, so that those overlapping a range start within a known distance of it. */
interface Band<T> {
  readonly widest: number;
  readonly entries: Entry<T>[];
}

/** Up to this many entries on one signal, looking at each is quicker than sorting them. */
const FEW = 12;
const NONE: readonly never[] = [];

/** Finds the items whose slices overlap a given one. Fill it before the first search. */
export class SliceIndex<T> {
  private readonly entries = new Map<Signal, Entry<T>[]>();
  private bands: Map<Signal, Band<T>[]> | undefined = undefined;

  add(slice: Slice, item: T): void {
    addTo(this.entries, slice.signal, { slice, item });
  }

  /** Each with the bits that it shares with `wanted`, counted from the start of its own slice. */
  overlapping(wanted: Slice): (Entry<T> & { readonly skip: number; readonly width: number })[] {
    return this.mapOverlapping(wanted, (item, slice, skip, width) => ({ slice, item, skip, width }));
  }

  /** The same, in the form that `make` gives. */
  mapOverlapping<R>(wanted: Slice, make: (item: T, slice: Slice, skip: number, width: number) => R): R[] {
    const end = wanted.offset + wanted.width;
    let found: R[] | undefined;
    for (const { slice, item } of this.candidates(wanted)) {
      const from = Math.max(slice.offset, wanted.offset);
      const width = Math.min(slice.offset + slice.width, end) - from;
      if (width <= 0) continue;
      const result = make(item, slice, from - slice.offset, width);
      // Pushing to an empty array reserves room for many, and most searches find one.
      if (found) found.push(result);
      else found = [result];
    }
    return found ?? [];
  }

  private candidates({ signal, offset, width }: Slice): readonly Entry<T>[] {
    const all = this.entries.get(signal) ?? NONE;
    if (all.length <= FEW) return all;
    const near: Entry<T>[] = [];
    for (const { widest, entries } of getOrAdd((this.bands ??= new Map<Signal, Band<T>[]>()), signal, () =>
      inBands(all),
    )) {
      const end = firstFrom(entries, offset + width);
      for (let index = firstFrom(entries, offset - widest); index < end; index++) near.push(entries[index] as Entry<T>);
    }
    return near;
  }
}

function inBands<T>(all: readonly Entry<T>[]): Band<T>[] {
  const bands = new Map<number, Band<T>>();
  for (const entry of all.toSorted((a, b) => a.slice.offset - b.slice.offset)) {
    const widest = 2 ** Math.ceil(Math.log2(entry.slice.width || 1));
    getOrAdd(bands, widest, () => ({ widest, entries: [] })).entries.push(entry);
  }
  return [...bands.values()];
}

function firstFrom<T>(entries: readonly Entry<T>[], offset: number): number {
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((entries[middle]?.slice.offset ?? Infinity) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
