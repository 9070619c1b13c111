import type { Design } from "../../design/model/design";
import type { UcfGroup, UcfOffset, UcfPathSpec, UcfPeriodSpec } from "../../syntax/ucf/tree";
import { statesLimit } from "../../text/limits";
import { lazy } from "../../text/memo";
import type { Span } from "../../text/span";
import { counted } from "../../text/wording";
import { type AttachedConstraint, reasonByPlace, type UcfEntry } from "./entry";
import { groupUse, type GroupTable } from "./groups";
import { UCF_LIMITS } from "./limits";
import { classOf, isWithin, membersFrom, taggedMembers } from "./members";
import { resolveUcfName } from "./names";
import type { UcfReading } from "./reader";
import { type End, indexRivals, type Route } from "./rivals";

/** Weakest first. */
const LEVELS = [
  "PERIOD",
  "a global OFFSET",
  "a group's OFFSET",
  "a net's OFFSET",
  "FROM-TO",
  "FROM-THRU-TO",
  "TIG",
] as const;
interface Requirement extends Route {
  readonly level: (typeof LEVELS)[number];
  readonly label: string;
  readonly span: Span;
  readonly entry: UcfEntry;
  readonly priority?: number;
  /** Ends that are the user's own groups; for an OFFSET, its group of registers. */
  readonly userGroups: number;
  /** An OFFSET competes with another only on the same direction, clock and edge. */
  readonly timing?: string;
  /** Of a PERIOD, in nanoseconds. */
  readonly period?: number;
}

interface Override {
  readonly loser: Requirement;
  readonly winner: Requirement;
  readonly reason: string;
}

interface Contest {
  readonly overrides: Override[];
  /** The first requirement that a limit kept from being weighed, and words that complete "… because". */
  readonly cutShort: { readonly span: Span; readonly reason: string } | undefined;
}

/** The timing requirements all of whose paths are certainly taken by one stronger requirement. */
export function overriddenRequirements(reading: UcfReading, design: Design): Override[] {
  return weighRequirements(reading, design).overrides;
}

export function weighRequirements(reading: UcfReading, design: Design): Contest {
  const { attached, timeSpecs } = reading;
  const requirements = [
    ...timeSpecs.inEffect().map((entry) => ofTimeSpec(entry, entry.statement, reading)),
    ...attached.flatMap((each) => ofAttachment(each, reading, design)),
  ].filter(({ entry }) => !entry.isInner);
  const overrides: Override[] = [];
  if (requirements.length < 2) return { overrides, cutShort: undefined };
  const ranked = requirements.toSorted(strongestFirst);
  const ranks = new Map(ranked.map((requirement, rank) => [requirement, rank]));
  const rivalsOf = indexRivals(ranked);
  let cutShort: Contest["cutShort"];
  let comparisons = 0;
  for (const loser of requirements) {
    if (loser.level === "TIG") continue;
    if (comparisons > UCF_LIMITS.comparisons) {
      const reason = `weighing the timing constraints takes over ${counted(UCF_LIMITS.comparisons, "comparison")}`;
      return { overrides, cutShort: { span: loser.span, reason } };
    }
    const limit = [loser.from, loser.to].map((end) => end?.members().unknown ?? "").find(statesLimit);
    if (limit) cutShort ??= { span: loser.span, reason: limit };
    let best = ranks.get(loser) ?? 0;
    for (const list of rivalsOf(loser)) {
      for (const rank of list) {
        comparisons++;
        if (rank >= best) break;
        if (covers(ranked[rank] as Requirement, loser)) best = rank;
      }
    }
    const winner = ranked[best] as Requirement;
    const reason = whyStronger(winner, loser);
    if (reason !== undefined) overrides.push({ loser, winner, reason });
  }
  return { overrides, cutShort };
}

function strongestFirst(a: Requirement, b: Requirement): number {
  return (
    LEVELS.indexOf(b.level) - LEVELS.indexOf(a.level) ||
    (a.priority ?? Number.MAX_VALUE) - (b.priority ?? Number.MAX_VALUE) ||
    b.userGroups - a.userGroups ||
    b.entry.order - a.entry.order
  );
}

function whyStronger(a: Requirement, b: Requirement): string | undefined {
  if (strongestFirst(a, b) >= 0) return undefined;
  if (a.level !== b.level) return `${a.level} beats ${b.level}`;
  if (a.priority !== b.priority) return "its PRIORITY is stronger";
  if (a.userGroups === b.userGroups) return reasonByPlace(a.entry, b.entry);
  return a.timing
    ? "an OFFSET that names its registers beats one that does not"
    : "your own groups beat predefined ones";
}

function covers(winner: Requirement, loser: Requirement): boolean {
  if (winner.timing !== undefined && winner.timing !== loser.timing) return false;
  // A PERIOD also defines the clock for OFFSETs and related clocks, so only another PERIOD, or a TIG on it all, undoes it.
  if (loser.level === "PERIOD" && winner.level !== "PERIOD" && winner.level !== "TIG") return false;
  if (!winner.through.every((point) => loser.through.includes(point))) return false;
  return includes(winner.from, loser.from) && includes(winner.to, loser.to);
}

function includes(outer: End | undefined, inner: End | undefined): boolean {
  if (!outer || outer.spelling === inner?.spelling) return true;
  if (!inner) return false;
  const members = inner.members();
  if (members.unknown !== undefined || members.objects.size === 0) return false;
  if (outer.className === undefined) return isWithin(members, outer.members());
  for (const object of members.objects.values()) if (classOf(object) !== outer.className) return false;
  return true;
}

function endOf(use: UcfGroup, groups: GroupTable): End {
  const { name, qualifier = "", patterns, isPredefined } = use;
  return {
    spelling: [qualifier, name.text.toUpperCase(), ...patterns.map(({ text }) => text)].join(" "),
    className: isPredefined && !qualifier && patterns.length === 0 ? name.text.toUpperCase() : undefined,
    members: lazy(() => groups.membersOf(use)),
  };
}

function ofTimeSpec(
  entry: UcfEntry,
  statement: UcfPeriodSpec | UcfPathSpec,
  { groups, timeSpecs }: UcfReading,
): Requirement {
  const common = { label: statement.name.text, span: statement.span, entry };
  if (statement.kind === "period-spec") {
    const end = endOf(statement.group, groups);
    return {
      ...common,
      level: "PERIOD",
      from: end,
      to: end,
      through: [],
      priority: statement.period.priority,
      period: timeSpecs.nanoseconds(statement.period.time),
      userGroups: 0,
    };
  }
  const { from, to, through, time, priority } = statement;
  return {
    ...common,
    level: !time ? "TIG" : through.length > 0 ? "FROM-THRU-TO" : "FROM-TO",
    from: from && endOf(from, groups),
    to: to && endOf(to, groups),
    through: through.map(({ text }) => text.toLowerCase()),
    priority,
    userGroups: [from, to].filter((use) => use && !use.isPredefined).length,
  };
}

function ofAttachment(
  { entry, statement, constraint }: AttachedConstraint,
  { groups, timeSpecs }: UcfReading,
  design: Design,
): Requirement[] {
  const { subject, target, span } = statement;
  const { answer } = entry;
  const common = {
    label: `the ${constraint.key}${target ? ` on '${target.text}'` : ""}`,
    span: constraint.span,
    entry,
    through: [],
    userGroups: 0,
  };
  const named = answer && { spelling: `${subject} ${target?.text}`, members: lazy(() => membersFrom(answer)) };
  if (constraint.kind === "offset") {
    const { offset } = constraint;
    const group = subject === "TIMEGRP" && target ? target : { text: "PADS", span, isQuoted: false };
    const pads = named ?? endOf(groupUse(group), groups);
    const registers = offset.group ? endOf(groupUse(offset.group), groups) : clockedBy(offset, design);
    const level =
      subject === "GLOBAL" ? "a global OFFSET" : subject === "TIMEGRP" ? "a group's OFFSET" : "a net's OFFSET";
    const [from, to] = offset.direction === "IN" ? [pads, registers] : [registers, pads];
    const timing = [offset.direction, offset.clock.text, offset.edge].join(" ");
    return [{ ...common, level, from, to, timing, userGroups: offset.group ? 1 : 0 }];
  }
  if (constraint.kind === "period" && answer && named) {
    const end = { spelling: `clock ${target?.text}`, members: () => taggedMembers(answer, "TNM_NET") };
    return [
      {
        ...common,
        level: "PERIOD",
        from: end,
        to: end,
        priority: constraint.period.priority,
        period: timeSpecs.nanoseconds(constraint.period.time),
      },
    ];
  }
  const isOnPads = subject === "NET" && answer?.objects.length && answer.objects.every(({ kind }) => kind === "port");
  if (constraint.key !== "TIG" || constraint.value.length > 0 || !isOnPads) return [];
  return [
    { ...common, level: "TIG", from: named, to: undefined },
    { ...common, level: "TIG", from: undefined, to: named },
  ];
}

function clockedBy({ clock }: UcfOffset, design: Design): End {
  return {
    spelling: `clock ${clock.text}`,
    members: () => taggedMembers(resolveUcfName(design, "PAD", clock.text), "TNM_NET"),
  };
}
