import type { Clock } from "../../clocks/clock";
import { formatTime } from "../../clocks/waveform";
import type { ConstraintSet } from "../../constraints/model/constraint-set";
import { groupBy } from "../../text/collections";
import type { Span } from "../../text/span";
import { timingOf } from "../../timing";
import type { Crossing, TimingException } from "../../timing/model";
import type { Analysis } from "../../workspace/analysis";
import type { ClockRow, CrossingCell, CrossingStatus, Locate, TimingView } from "./model";
import { titleOf } from "./title";

const MOST_LINKED_EXCEPTIONS = 12;
const LONGEST_QUOTE = 200;

const TIMED_PATH = "A timed path";
const ONLY_PERIODS = "The table follows the PERIOD constraints alone. It does not show what FROM-TO and TIG change.";
const UNRELATED = {
  ise: "Paths run between these clocks. ISE times them only if one PERIOD is given in terms of the other, or a FROM-TO covers them.",
  nextpnr: "Paths run between these clocks. nextpnr reports their delay, and sets them no requirement.",
} as const;

const OUTCOMES: Readonly<Record<CrossingStatus, string>> = {
  timed: "The paths are timed.",
  grouped: "The clocks are in different groups, so no path is timed.",
  false: "The paths are false paths, and are not timed.",
  "max-delay": "A maximum delay limits the paths, in place of the clocks' edges.",
  "no-path": "No path runs between these clocks.",
  unknown:
    "What becomes of the paths cannot be known before synthesis: some may be hidden, or a constraint is not fully known.",
};
const DECIDING_KINDS: Partial<Record<CrossingStatus, TimingException["kind"]>> = {
  timed: "multicycle",
  grouped: "clock-groups",
  false: "false-path",
  "max-delay": "max-delay",
};

export function timingViewOf<Place>(analysis: Analysis, locate: Locate<Place>): TimingView<Place> {
  const { design, constraints } = analysis;
  const tree = constraints.clocks.tree();
  const children = groupBy(tree.clocks, ({ master }) => master);
  const rowsUnder = (master: Clock | undefined, depth: number): ClockRow<Place>[] =>
    (children.get(master) ?? []).flatMap((clock) => [rowOf(clock, depth, locate), ...rowsUnder(clock, depth + 1)]);
  const doubt = design.top
    ? tree.unknown && `There may be more clocks, because ${tree.unknown}.`
    : `Paths and derived clocks are not known, because ${design.whyNoTop}.`;
  return {
    title: titleOf(analysis),
    clocks: rowsUnder(undefined, 0),
    crossings: timingOf(analysis)
      .crossings()
      .filter(({ status, exceptions }) => status !== "no-path" || exceptions.length > 0)
      .map((crossing) => forTool(cellOf(crossing, analysis, locate), crossing, constraints.tool)),
    notes: [doubt || [], constraints.tool === "ise" ? ONLY_PERIODS : []].flat(),
  };
}

/** Crossings are worked out as Vivado times them, which the other tools share only for clocks of one source. */
function forTool<Place>(
  cell: CrossingCell<Place>,
  { areRelated }: Crossing,
  tool: ConstraintSet["tool"],
): CrossingCell<Place> {
  if (tool === "vivado" || cell.status !== "timed" || areRelated) return cell;
  const links = cell.links.map((link) => (link.label === TIMED_PATH ? { ...link, label: "A path" } : link));
  return { ...cell, status: "unknown", isUnsafe: false, setup: undefined, explanation: UNRELATED[tool], links };
}

function rowOf<Place>(clock: Clock, depth: number, locate: Locate<Place>): ClockRow<Place> {
  const { name, kind, isFromIp, waveform, sourceNames, span } = clock;
  return {
    name,
    depth,
    kind: isFromIp ? `${kind}, IP` : kind,
    waveform,
    sources: sourceNames,
    place: span && locate(span),
  };
}

function cellOf<Place>(crossing: Crossing, { files }: Analysis, locate: Locate<Place>): CrossingCell<Place> {
  const { from, to, status, requirement, areRelated, isUnexpandable, example } = crossing;
  const link = (label: string, span: Span | undefined, text?: string): CrossingCell<Place>["links"] => {
    if (!span) return [];
    const quote =
      text ??
      files
        .source(span.file)
        ?.textOf(span)
        .replace(/\\?\s+/g, " ") ??
      "";
    return [
      { label, text: quote.length > LONGEST_QUOTE ? `${quote.slice(0, LONGEST_QUOTE)}…` : quote, place: locate(span) },
    ];
  };
  const exceptions = groupBy(crossing.exceptions, ({ kind }) => kind === DECIDING_KINDS[status]);
  const linksTo = (label: string, some: readonly TimingException[] = []): CrossingCell<Place>["links"] =>
    some.slice(0, MOST_LINKED_EXCEPTIONS).flatMap(({ span }) => link(label, span));
  const clockLink = (label: string, { span, name, definition }: Clock): CrossingCell<Place>["links"] =>
    link(label, span, definition ? undefined : name);
  const isTimed = status === "timed";
  const clockLinks = from === to ? clockLink("Clock", to) : [...clockLink("Capture", to), ...clockLink("Launch", from)];
  return {
    from: from.name,
    to: to.name,
    status,
    isUnsafe: isTimed && (!areRelated || isUnexpandable) && from.kind !== "virtual" && to.kind !== "virtual",
    setup: isTimed || status === "max-delay" ? requirement.setup : undefined,
    explanation: explanationOf(crossing),
    links: [
      ...linksTo("Exception", exceptions.get(true)),
      ...(isTimed ? clockLinks : []),
      ...linksTo(isTimed ? "Some paths" : "Exception", exceptions.get(false)),
      ...(example ? link(TIMED_PATH, example.span, `${example.from} → ${example.to}`) : []),
    ],
  };
}

function explanationOf({ from, to, status, requirement, areRelated, isUnexpandable }: Crossing): string {
  const sentences = [OUTCOMES[status]];
  const needs = (["setup", "hold"] as const).flatMap((check) => {
    const time = requirement[check];
    return time === undefined ? [] : `${check} ${formatTime(time)} ns`;
  });
  if ((status === "timed" || status === "max-delay") && needs.length > 0)
    sentences.push(`Requirement: ${needs.join(", ")}.`);
  if (status === "timed" && !areRelated && from.kind !== "virtual" && to.kind !== "virtual")
    sentences.push("The clocks have no common source, so their phase on the board is not known.");
  if (status === "timed" && isUnexpandable) sentences.push("They have no common period within 1,000 cycles.");
  return sentences.join(" ");
}
