import type {
  UcfPathSpec,
  UcfPeriod,
  UcfPeriodSpec,
  UcfQuantity,
  UcfStatement,
  UcfTime,
  UcfToken,
} from "../../syntax/ucf/tree";
import { groupBy } from "../../text/collections";
import type { UcfEntry } from "./entry";

export type TimeSpec = UcfEntry<UcfPeriodSpec | UcfPathSpec>;

interface ScaledTime {
  readonly quantity: UcfQuantity;
  readonly factor: number;
}

const NANOSECONDS: Readonly<Record<string, number>> = { ps: 1e-3, ns: 1, us: 1e3, micro: 1e3, ms: 1e6 };
const GIGAHERTZ: Readonly<Record<string, number>> = { hz: 1e-9, khz: 1e-6, mhz: 1e-3, ghz: 1 };

/** A design's TIMESPECs by name, in any case. */
export class TimeSpecTable {
  /** Every definition of each name. The last is in effect. */
  readonly byName: ReadonlyMap<string, readonly TimeSpec[]>;
  private readonly dropped = new Set<string>();
  private readonly scaled = new Map<TimeSpec, ScaledTime | undefined>();

  constructor(entries: readonly UcfEntry[]) {
    this.byName = groupBy(entries.filter(isTimeSpec), ({ statement }) => statement.name.text.toLowerCase());
    for (const { statement } of entries) {
      if (statement.kind === "attachment" && statement.subject === "GLOBAL" && statement.target)
        this.dropped.add(statement.target.text.toLowerCase());
    }
  }

  named(name: string): TimeSpec | undefined {
    return this.byName.get(name.toLowerCase())?.at(-1);
  }

  /** Those that are neither redefined nor dropped. */
  inEffect(): TimeSpec[] {
    return [...this.byName].flatMap(([name, specs]) => (this.dropped.has(name) ? [] : specs.slice(-1)));
  }

  /** A time in nanoseconds. A factor scales its TIMESPEC as that was written: the frequency, if it is one. */
  nanoseconds(time: UcfTime): number | undefined {
    const scaled = this.scale(time);
    if (!scaled) return undefined;
    const { factor, quantity } = scaled;
    const { value, unit = "ns" } = quantity;
    const rate = GIGAHERTZ[unit];
    const result = rate ? 1 / (value * factor * rate) : value * factor * (NANOSECONDS[unit] ?? 1);
    return Number.isFinite(result) ? result : undefined;
  }

  /** Follows references to a time that is written out. Each TIMESPEC is followed once, however long the chain. */
  private scale(time: UcfTime): ScaledTime | undefined {
    const chain: { spec: TimeSpec; factor: number }[] = [];
    let current: UcfTime | undefined = time;
    let scaled: ScaledTime | undefined;
    while (current?.kind === "relative") {
      const spec = this.named(current.spec.text);
      if (!spec) break;
      chain.push({ spec, factor: current.operator === "*" ? current.factor : 1 / current.factor });
      scaled = this.scaled.get(spec);
      if (this.scaled.has(spec)) break;
      // A circle finds this entry.
      this.scaled.set(spec, undefined);
      current = timeOf(spec.statement);
    }
    if (current?.kind === "quantity") scaled = { quantity: current.quantity, factor: 1 };
    for (const { spec, factor } of chain.reverse()) {
      this.scaled.set(spec, scaled);
      scaled &&= { ...scaled, factor: scaled.factor * factor };
    }
    return scaled;
  }
}

function isTimeSpec(entry: UcfEntry): entry is TimeSpec {
  return entry.statement.kind === "period-spec" || entry.statement.kind === "path-spec";
}

export function timeOf(statement: UcfPeriodSpec | UcfPathSpec): UcfTime | undefined {
  return statement.kind === "period-spec" ? statement.period.time : statement.time;
}

/** The PERIODs of a statement: its own, or those on its net. */
export function periodsIn(statement: UcfStatement): UcfPeriod[] {
  if (statement.kind === "period-spec") return [statement.period];
  if (statement.kind !== "attachment") return [];
  return statement.constraints.flatMap((constraint) => (constraint.kind === "period" ? [constraint.period] : []));
}

/** The TIMESPECs that a statement refers to. */
export function timeSpecsNamedIn(statement: UcfStatement): UcfToken[] {
  const times = statement.kind === "path-spec" ? [statement.time] : periodsIn(statement).map(({ time }) => time);
  const ignored = statement.kind === "attachment" ? statement.constraints.filter(({ key }) => key === "TIG") : [];
  return [
    ...times.flatMap((time) => (time?.kind === "relative" ? [time.spec] : [])),
    ...ignored.flatMap(({ value }) => value.filter(({ text }) => /^TS\w*$/i.test(text))),
  ];
}

/** A pulse or a phase in nanoseconds. */
export function partOfPeriod({ value, unit = "ns" }: UcfQuantity, period: number): number {
  return value * (unit === "%" ? period / 100 : unit === "deg" ? period / 360 : (NANOSECONDS[unit] ?? 1));
}
