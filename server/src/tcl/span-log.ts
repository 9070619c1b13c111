import type { Span } from "../text/span";

/** A statement that makes more is a long loop, and its record would cost too much memory. */
export const MOST_LOGGED_SPANS = 100_000;

let logged: Span[] | undefined;
let period = 0;

// V8 takes a field that has never changed for a constant, and throws away all code that trusted this at the first move.
moveSpans([{ file: "", start: 0, end: 0 }], "", 0, 1);

/** Makes a span that a statement's results may hold, and which must then move with the text. */
export function loggedSpan(file: string, start: number, end: number): Span {
  const span = { file, start, end };
  if (logged && logged.length < MOST_LOGGED_SPANS) logged.push(span);
  return span;
}

/** Adds to a list the spans that are made while `run` runs. */
export function logSpans<T>(spans: Span[], run: () => T): T {
  logged = spans;
  period++;
  try {
    return run();
  } finally {
    logged = undefined;
    period++;
  }
}

/** Moves the spans of a file that start at or after an offset. */
export function moveSpans(spans: readonly Span[], file: string, from: number, distance: number): void {
  period++;
  for (const span of spans as { file: string; start: number; end: number }[]) {
    if (span.start < from || span.file !== file) continue;
    span.start += distance;
    span.end += distance;
  }
}

/** Spans that were made in another period are in another log or in none, so a cache must not hand them out. */
export function spanPeriod(): number {
  return period;
}
