import type { ClockSource, Waveform } from "../../clocks/clock";
import { inverted, pulse } from "../../clocks/waveform";
import type { UcfPeriod } from "../../syntax/ucf/tree";
import type { Span } from "../../text/span";
import type { ClockJournal } from "../model/clock-journal";
import type { AttachedConstraint, UcfEntry } from "./entry";
import type { GroupTable } from "./groups";
import { partOfPeriod, type TimeSpecTable } from "./time-specs";
import { withSquareBrackets } from "./xst-spelling";

/** Defines a clock for each PERIOD: on its net, or on the nets that its group was traced from. */
export function definePeriods(
  attached: readonly AttachedConstraint[],
  groups: GroupTable,
  timeSpecs: TimeSpecTable,
  clocks: ClockJournal,
): void {
  const define = (name: string, period: UcfPeriod, tagged: readonly UcfEntry[], span: Span, nameSpan: Span): void => {
    const sources = tagged
      .flatMap(({ answer }) => answer?.objects ?? [])
      .filter((each): each is ClockSource => each.kind !== "cell");
    const sourcesUnknown = tagged.find(({ answer }) => answer?.unknown)?.answer?.unknown;
    const common = { kind: "primary", name, waveform: waveformOf(period, timeSpecs), sources, span, nameSpan } as const;
    if (sources.length > 0) clocks.define({ ...common, sourcesUnknown });
    else
      clocks.define({
        ...common,
        sourceNames: tagged.flatMap(targetName),
        sourcesUnknown: sourcesUnknown ?? "its group names no net",
      });
  };
  for (const { entry, statement, constraint } of attached) {
    const { target, span } = statement;
    if (constraint.kind === "period" && target && !entry.isInner)
      define(target.text, constraint.period, [entry], span, target.span);
  }
  for (const { statement, isInner } of timeSpecs.inEffect()) {
    if (statement.kind !== "period-spec" || isInner) continue;
    const tagged = groups.named(statement.group.name.text)?.definitions.map(({ entry }) => entry) ?? [];
    define(statement.name.text, statement.period, tagged, statement.span, statement.name.span);
  }
}

function targetName({ statement }: UcfEntry): string[] {
  return statement.kind === "attachment" && statement.target ? [withSquareBrackets(statement.target.text)] : [];
}

function waveformOf({ time, pulse: first, phase }: UcfPeriod, timeSpecs: TimeSpecTable): Waveform | undefined {
  const period = timeSpecs.nanoseconds(time);
  if (period === undefined || period <= 0) return undefined;
  const length = first?.length ? partOfPeriod(first.length, period) : period / 2;
  const duty = length > 0 && length < period ? length / period : 0.5;
  const shift = phase ? ((partOfPeriod(phase, period) % period) + period) % period : 0;
  const waveform = pulse(period, shift, duty);
  return first?.level === "LOW" ? inverted(waveform) : waveform;
}
