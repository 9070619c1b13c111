/** The one stretch in which two texts differ: from `start` to `oldEnd` in the first, and `growth` longer in the second. */
export interface TextChange {
  readonly start: number;
  readonly oldEnd: number;
  readonly growth: number;
}

/** Comparing whole pieces is many times quicker than comparing their characters. */
const PIECE_LENGTHS = [4096, 64, 1];

export function changeBetween(before: string, after: string): TextChange {
  const growth = after.length - before.length;
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  for (const step of PIECE_LENGTHS) {
    while (start + step <= shorter && before.slice(start, start + step) === after.slice(start, start + step))
      start += step;
  }
  const lowestEnd = start + Math.max(0, -growth);
  let oldEnd = before.length;
  for (const step of PIECE_LENGTHS) {
    while (
      oldEnd - step >= lowestEnd &&
      before.slice(oldEnd - step, oldEnd) === after.slice(oldEnd - step + growth, oldEnd + growth)
    )
      oldEnd -= step;
  }
  return { start, oldEnd, growth };
}
