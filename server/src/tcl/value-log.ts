import { getOrAdd } from "../text/collections";
import type { Span } from "../text/span";
import type { TclValue } from "./value";

/** A long loop's later values are not kept. */
const MOST_VALUES_AT_A_PLACE = 1000;

/** Is told what each `$variable` and each command gives while scripts run. */
export interface ValueListener {
  note(span: Span, value: TclValue): void;
}

export interface NotedValue {
  readonly span: Span;
  readonly value: TclValue;
}

/** The values by the offset where their variable or command starts. */
export class ValueLog implements ValueListener {
  private readonly byFile = new Map<string, Map<number, TclValue[]>>();

  note({ file, start }: Span, value: TclValue): void {
    const places = getOrAdd(this.byFile, file, () => new Map<number, TclValue[]>());
    const values = getOrAdd(places, start, () => []);
    if (values.length < MOST_VALUES_AT_A_PLACE) values.push(value);
  }

  at(file: string, start: number): readonly TclValue[] {
    return this.byFile.get(file)?.get(start) ?? [];
  }
}
