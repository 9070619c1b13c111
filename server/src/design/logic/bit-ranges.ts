/** From `start` up to, and not including, `end`. */
export interface BitRange {
  readonly start: number;
  readonly end: number;
}

/** A set of bit offsets, kept as sorted ranges that neither touch nor overlap. */
export class BitRanges {
  private sorted: BitRange[] = [];

  get ranges(): readonly BitRange[] {
    return this.sorted;
  }

  add(start: number, end: number): void {
    if (start >= end) return;
    if (this.sorted.length === 0) {
      this.sorted = [{ start, end }];
      return;
    }
    const first = this.firstEndingAfter(start - 1);
    let last = first;
    while ((this.sorted[last]?.start ?? Infinity) <= end) last++;
    const merged =
      first === last
        ? { start, end }
        : {
            start: Math.min(start, this.sorted[first]?.start ?? start),
            end: Math.max(end, this.sorted[last - 1]?.end ?? end),
          };
    this.sorted.splice(first, last - first, merged);
  }

  /** The parts of a range that the set lacks. */
  missing(start: number, end: number): BitRange[] {
    const gaps: BitRange[] = [];
    let from = start;
    for (let index = this.firstEndingAfter(start); from < end; index++) {
      const range = this.sorted[index] ?? { start: end, end };
      if (range.start > from) gaps.push({ start: from, end: Math.min(range.start, end) });
      from = range.end;
    }
    return gaps;
  }

  intersects(start: number, end: number): boolean {
    return start < end && (this.sorted[this.firstEndingAfter(start)]?.start ?? Infinity) < end;
  }

  private firstEndingAfter(offset: number): number {
    let low = 0;
    let high = this.sorted.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.sorted[middle]?.end ?? Infinity) > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
