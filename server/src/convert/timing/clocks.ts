import type { ClockSource } from "../../clocks/clock";
import { formatTime, isSameTime } from "../../clocks/waveform";
import { driversOf, isLeaf } from "../../design/connectivity/hops";
import { courseOf } from "../../design/connectivity/nets";
import { pinsAt } from "../../design/connectivity/points";
import { differentialPartnerOf } from "../../design/connectivity/pads";
import type { UcfPeriod, UcfStatement } from "../../syntax/ucf/tree";
import { groupBy } from "../../text/collections";
import type { Span } from "../../text/span";
import { type Draft, Unconvertible } from "../draft";
import type { Names } from "../names";
import { queryFor, type Selection, selectionOf } from "../selection";
import { Identifiers, union } from "../tcl";
import { type ClockNetwork, familyOf, type XdcClock } from "./clock-network";
import { type Declarations, DEEPEST_REFERENCE, type GroupDeclaration, type Tag } from "./declarations";
import { nanosecondsOf } from "./times";
import { type ClockShape, relationOptions, shapeOf, waveformOptions } from "./waveforms";

/** Keeping unrelated clocks apart takes work and text for each pair of them. */
const MOST_CLOCKS = 200;

/** A PERIOD in any of its forms. */
interface Request {
  readonly draft: Draft;
  readonly span: Span;
  readonly period: UcfPeriod;
  /** NET, PIN or TIMEGRP, and its name. */
  readonly subject: string;
  readonly name: string;
  sources: Selection[];
  isStarted: boolean;
  made?: MadeClock;
}

export interface MadeClock {
  readonly clock: XdcClock;
  readonly shape: ClockShape;
  readonly sources: readonly Selection[];
}

/** Turns every PERIOD into a clock. */
export class Clocks {
  /** The groups that a PERIOD uses. */
  readonly groups = new Set<GroupDeclaration>();
  private readonly requests: Request[];
  private readonly bySource = new Map<string, MadeClock>();
  private readonly clockedPorts = new Map<string, Request>();
  private readonly byStatement: ReadonlyMap<UcfStatement | undefined, Request>;
  private depth = 0;
  private written = 0;
  private readonly identifiers = new Identifiers();

  constructor(
    drafts: readonly Draft[],
    private readonly names: Names,
    private readonly declarations: Declarations,
    private readonly network: ClockNetwork,
  ) {
    this.requests = drafts.filter((draft) => !declarations.isCancelled(draft)).flatMap(requestsIn);
    this.byStatement = new Map(this.requests.map((request) => [request.draft.statement, request]));
    for (const request of this.requests)
      request.draft.attempt(() => (request.sources = this.sourcesOf(request)), request.span);
    for (const request of this.requests)
      for (const { kind, patterns } of request.sources)
        if (kind === "port") for (const pattern of patterns) this.clockedPorts.set(pattern, request);
    // Clocks on pads come first, since they show what Vivado derives. On one net, the first to be made stands.
    const rank = ({ sources }: Request): number => (sources.every(({ kind }) => kind === "port") ? 0 : 1);
    const priority = ({ period }: Request): number => period.priority ?? Number.MAX_SAFE_INTEGER;
    const byNet = groupBy(
      this.requests.toSorted((a, b) => rank(a) - rank(b)),
      ({ sources }) => keyOf(sources[0]),
    );
    for (const rivals of byNet.values())
      for (const request of rivals.reverse().sort((a, b) => priority(a) - priority(b))) this.make(request);
  }

  /** The clock that a PERIOD puts on these very objects. */
  on(selection: Selection): MadeClock | undefined {
    return this.bySource.get(keyOf(selection));
  }

  ofSpec(name: string): MadeClock | undefined {
    const request = this.byStatement.get(this.declarations.spec(name));
    return request && this.make(request);
  }

  /** The ports that carry clocks, as patterns. */
  ports(): string[] {
    return [...this.clockedPorts.keys()];
  }

  private sourcesOf({ subject, name, draft }: Request): Selection[] {
    if (subject !== "TIMEGRP") return this.names.of(subject, name, draft);
    const group = this.declarations.group(name);
    if (!group && this.names.isKnownNet(name)) {
      draft.check(`No TNM_NET defines the group '${name}', so the clock is put on the net of that name.`);
      return this.names.nets(name, draft);
    }
    const all = group ? this.tagsIn(group).filter(({ subject: tagged }) => tagged !== "INST") : [];
    // Commented-out lines are alternatives to those in effect, not additions.
    const alike = all.filter((tag) => tag.draft.isCommented === draft.isCommented);
    const tags = alike.length > 0 ? alike : all;
    if (tags.length === 0)
      throw new Unconvertible(`No TNM_NET ties '${name}' to a net. Write create_clock on the clock's port or pin.`);
    const sources = tags.flatMap((tag) => this.names.of(tag.subject, tag.name, draft));
    return [...new Map(sources.map((source) => [keyOf(source), source])).values()];
  }

  private tagsIn(start: GroupDeclaration): Tag[] {
    const reached = new Set([start]);
    for (const group of reached) {
      this.groups.add(group);
      const members = group.definitions.flatMap(({ statement }) => statement.members);
      for (const inner of members.flatMap(({ name }) => this.declarations.group(name.text) ?? [])) reached.add(inner);
    }
    return [...reached].flatMap(({ tags }) => tags);
  }

  private make(request: Request): MadeClock | undefined {
    if (request.isStarted || request.sources.length === 0) return request.made;
    request.isStarted = true;
    this.depth++;
    request.draft.attempt(() => {
      if (this.depth > DEEPEST_REFERENCE)
        throw new Unconvertible(`PERIODs refer to one another over ${DEEPEST_REFERENCE} deep. Give a time here.`);
      const made = this.convert(request);
      request.made = made;
      for (const key of request.sources.map(keyOf)) if (!this.bySource.has(key)) this.bySource.set(key, made);
    }, request.span);
    this.depth--;
    return request.made;
  }

  private convert(request: Request): MadeClock {
    const { draft, period } = request;
    const nanoseconds = this.declarations.nanoseconds(period.time);
    const master = period.time.kind === "relative" ? this.ofSpec(period.time.spec.text) : undefined;
    const shape = shapeOf(period, nanoseconds, master?.shape.phase ?? 0);
    const sources = request.sources.filter((source) => !this.onPositiveSide(source));
    const [first] = sources;
    if (!first) {
      const positive = request.sources.flatMap((source) => this.onPositiveSide(source) ?? [])[0];
      const made = positive && this.make(positive);
      if (!made) throw new Unconvertible("This is the N side of a pair. Put the clock on the P side.");
      draft.inform(`'${request.name}' is the N side of a pair, which the clock on its P side covers.`);
      return made;
    }
    const rival = this.on(first);
    if (rival && !draft.isCommented) {
      draft.check(`Another PERIOD on the same net, of ${formatTime(rival.shape.period)} ns, overrides this one.`);
      return rival;
    }
    const [existing, another] = sources.flatMap(({ kind, objects }) =>
      kind === "port" ? [] : objects.flatMap((object) => this.network.at(object as ClockSource)),
    );
    if (existing && !another && (existing.name === undefined || isSameTime(existing.period ?? 0, nanoseconds))) {
      explainExisting(existing, request, nanoseconds);
      return { clock: existing, shape, sources };
    }
    return this.write(request, shape, sources.map(atDriver), master);
  }

  private write(request: Request, shape: ClockShape, sources: Selection[], master: MadeClock | undefined): MadeClock {
    const { draft, period } = request;
    if (++this.written > MOST_CLOCKS)
      throw new Unconvertible(`The design has over ${MOST_CLOCKS} clocks. Write create_clock for this one.`);
    const name = this.identifiers.claim(request.name.replace(/^.*\//, ""));
    const objects = union(sources.map((source) => queryFor(source)));
    const isOnPads = sources.every(({ kind }) => kind === "port");
    const masterSource = master?.sources[0];
    if (master && masterSource && !isOnPads) {
      draft.need(master.clock.draft);
      const source = queryFor(masterSource.kind === "port" ? masterSource : atDriver(masterSource));
      const sourcePin = source.startsWith("[get_nets")
        ? `[get_pins -leaf -filter {DIRECTION == OUT} -of_objects ${source}]`
        : source;
      draft.write(
        "create_generated_clock -name",
        name,
        "-source",
        sourcePin,
        relationOptions(master.shape, shape),
        objects,
      );
    } else draft.write("create_clock -name", name, waveformOptions(shape), objects);
    if (!isOnPads && sources.some((source) => source.objects.length === 0))
      draft.check("If an MMCM or PLL makes this clock, Vivado derives it. Then delete this command.");
    else if (!isOnPads && !master)
      draft.check("This clock starts within the design. If it is made from another, use create_generated_clock.");
    const query = `[get_clocks ${name}]`;
    if (period.inputJitter && (isOnPads || !master))
      draft.write("set_input_jitter", query, formatTime(nanosecondsOf(period.inputJitter)));
    else if (period.inputJitter) draft.check("INPUT_JITTER is left out: a generated clock has that of its master.");
    const clock = { query, name, draft, period: shape.period, ...(master && { root: familyOf(master.clock) }) };
    const points = sources.flatMap((source) => source.objects as readonly ClockSource[]);
    this.network.define(clock, { kind: "primary", name, sources: points, waveform: shape });
    return { clock, shape, sources };
  }

  /** For the N side of a differential pair, the PERIOD on its P side. A clock on both would be two clocks to Vivado. */
  private onPositiveSide({ kind, patterns: [pattern = ""], objects: [port, more] }: Selection): Request | undefined {
    if (kind !== "port" || more) return undefined;
    const pair = port?.kind === "port" ? differentialPartnerOf(port) : undefined;
    if (pair) return pair.isNegative ? this.clockedPorts.get(pair.partner.name) : undefined;
    const positive = pattern.replace(/_n$/, "_p").replace(/_N$/, "_P");
    return positive === pattern ? undefined : this.clockedPorts.get(positive);
  }
}

function requestsIn(draft: Draft): Request[] {
  const { statement } = draft;
  const request = (subject: string, name: string, period: UcfPeriod, span: Span): Request => {
    return { draft, subject, name, period, span, sources: [], isStarted: false };
  };
  if (statement.kind === "period-spec")
    return [request("TIMEGRP", statement.group.name.text, statement.period, statement.span)];
  if (statement.kind !== "attachment" || !statement.target) return [];
  const { subject, target, constraints } = statement;
  return constraints.flatMap((each) =>
    each.kind === "period" ? request(subject, target.text, each.period, each.span) : [],
  );
}

function keyOf(selection: Selection | undefined): string {
  return selection ? queryFor(selection) : "";
}

/** Synthesis renames nets, but keeps the pin that drives one. */
function atDriver(selection: Selection): Selection {
  const [net, more] = selection.objects;
  if (net?.kind !== "net" || more) return selection;
  // Only the drivers are looked at, since a clock's loads can be a million pins.
  const driver = courseOf(net)
    .segments.flatMap(driversOf)
    .flatMap(({ to, passage }) =>
      passage === "wire" && (to.kind === "register" || (to.kind === "instance" && isLeaf(to.scope))) ? pinsAt(to) : [],
    )
    .find(({ direction }) => direction === "out");
  return driver ? selectionOf("pin", [driver]) : selection;
}

function explainExisting({ name, period }: XdcClock, { draft, name: group }: Request, wanted: number): void {
  if (name !== undefined) draft.inform(`The clock ${name} already reaches '${group}', which needs no command.`);
  else if (period === undefined || Math.abs(period / wanted - 1) < 0.001)
    draft.inform(`Vivado derives the clock '${group}' itself, so it needs no command.`);
  else
    draft.check(
      `Vivado derives the clock '${group}' itself, with a period of ${formatTime(period)} ns and not ${formatTime(wanted)} ns.`,
    );
}
