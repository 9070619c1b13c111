import type { ClockSource } from "../../clocks/clock";
import { PREDEFINED_GROUPS } from "../../facts/ucf/keywords";
import type { UcfGroup, UcfToken } from "../../syntax/ucf/tree";
import { counted } from "../../text/wording";
import { type Draft, Unconvertible } from "../draft";
import type { Names } from "../names";
import { asNets, queryFor, type Selection } from "../selection";
import { Identifiers, union } from "../tcl";
import type { ClockNetwork } from "./clock-network";
import type { Clocks } from "./clocks";
import { type Declarations, DEEPEST_REFERENCE, type GroupDeclaration, type Tag } from "./declarations";
import { clockMember, limitedTo, type Member, namedMember, onEdge, predefinedMember, without } from "./members";

/** Each EXCEPT repeats its group's queries, so nested groups can grow without bound. */
const LONGEST_QUERY = 1_000_000;
const LONGEST_QUERIES_IN_ALL = 16_000_000;

export interface GroupEnvironment {
  readonly names: Names;
  readonly declarations: Declarations;
  readonly network: ClockNetwork;
  readonly clocks: Clocks;
  /** Whether a statement's commands are written. Those of another file are not, so they can define no variable. */
  readonly isWritten: (draft: Draft) => boolean;
}

/** Timing groups, as queries. One that is more than clocks gets a Tcl variable, where the group is first named. */
export class Groups {
  private readonly evaluated = new Map<GroupDeclaration, Member[]>();
  private readonly open = new Set<GroupDeclaration>();
  private readonly used = new Set<GroupDeclaration>();
  private readonly variables = new Map<GroupDeclaration, { name: string; home: Draft }>();
  private readonly identifiers = new Identifiers(["env", "argc", "argv", "argv0"]);
  private totalLength = 0;

  constructor(private readonly environment: GroupEnvironment) {}

  members(group: UcfGroup, draft: Draft): Member[] {
    const members = group.isPredefined
      ? [predefinedMember(group, this.environment.names, draft)]
      : this.membersOf(this.declared(group.name));
    const { qualifier } = group;
    return qualifier ? members.map((member) => onEdge(member, qualifier, draft)) : members;
  }

  /** The group as an argument of the draft's commands. */
  argument(group: UcfGroup, draft: Draft): string {
    const members = this.members(group, draft);
    if (members.length === 0) throw new Unconvertible(`The group '${group.name.text}' is empty. Correct it.`);
    const isPlain =
      group.isPredefined || group.qualifier !== undefined || members.every(({ kind }) => kind === "clock");
    return (
      (isPlain ? undefined : this.variable(this.declared(group.name), members, draft)) ?? this.inline(members, draft)
    );
  }

  inline(members: readonly Member[], draft: Draft): string {
    for (const { query, clocks = [] } of members)
      for (const clock of clocks) if (query.includes(clock.query)) draft.need(clock.draft);
    return union(members.map(({ query }) => query));
  }

  /** The nets, pins or cells that TPTHRU gives this name. */
  throughPoints(name: UcfToken, draft: Draft): string {
    const group = this.declared(name);
    const points = group.tags.flatMap((tag) => this.environment.names.of(tag.subject, tag.name, tag.draft, false));
    if (points.length === 0) return this.argument(groupNamed(name), draft);
    const members = points.map((point): Member => {
      return { kind: "pin", query: point.kind === "port" ? asNets(point) : queryFor(point), clocks: undefined };
    });
    return this.variable(group, members, draft) ?? this.inline(members, draft);
  }

  /** Accounts for the groups that have no variable, once all their users are converted. */
  finish(): void {
    const { declarations, clocks, isWritten } = this.environment;
    for (const group of declarations.groups.values()) {
      const [home] = draftsOf(group).filter(isWritten);
      if (!home || this.used.has(group) || clocks.groups.has(group)) continue;
      home.attempt(() => {
        const members = this.membersOf(group);
        const query = union(members.map((member) => member.query));
        home.inform(`Nothing here uses the group '${group.name}'. In XDC it is ${query}`);
      });
    }
  }

  private declared({ text }: UcfToken): GroupDeclaration {
    const group = this.environment.declarations.group(text);
    if (!group) throw new Unconvertible(`No TNM or TIMEGRP defines the group '${text}'. Put a query in its place.`);
    this.used.add(group);
    return group;
  }

  private variable(group: GroupDeclaration, members: readonly Member[], user: Draft): string | undefined {
    let variable = this.variables.get(group);
    if (!variable) {
      const drafts = draftsOf(group).filter(this.environment.isWritten);
      const home = drafts.find(({ isDisabled }) => !isDisabled);
      if (!home) return undefined;
      variable = { name: this.identifiers.claim(group.name), home };
      const command = home.write("set", variable.name, this.inline(members, home));
      for (const draft of drafts) draft.shares.add(command);
      this.variables.set(group, variable);
    }
    user.need(variable.home);
    return `$${variable.name}`;
  }

  private membersOf(group: GroupDeclaration): Member[] {
    const known = this.evaluated.get(group);
    if (known) return known;
    if (this.open.size >= DEEPEST_REFERENCE)
      throw new Unconvertible(`Groups are nested over ${DEEPEST_REFERENCE} deep. Name the cells by hand.`);
    if (this.open.has(group))
      throw new Unconvertible(`The group '${group.name}' is defined in terms of itself. Correct it.`);
    if (this.totalLength > LONGEST_QUERIES_IN_ALL)
      throw new Unconvertible(
        `The groups' queries have over ${counted(LONGEST_QUERIES_IN_ALL, "character")} in all. Name the cells by hand.`,
      );
    this.open.add(group);
    try {
      const all = [
        ...group.tags.flatMap((tag) => this.tagged(tag)),
        ...group.definitions.flatMap(({ statement, draft }) =>
          this.except(
            statement.members.flatMap((member) => this.members(member, draft)),
            statement.except,
            draft,
          ),
        ),
      ];
      const members = [...new Map(all.map((member) => [member.query, member])).values()];
      const length = members.reduce((sum, { query }) => sum + query.length, 0);
      this.totalLength += Math.min(length, LONGEST_QUERY);
      if (length > LONGEST_QUERY)
        throw new Unconvertible(
          `The group '${group.name}' is too involved for one query, with over ${counted(LONGEST_QUERY, "character")}. Name its cells by hand.`,
        );
      this.evaluated.set(group, members);
      return members;
    } finally {
      this.open.delete(group);
    }
  }

  private except(members: Member[], groups: readonly UcfGroup[], draft: Draft): Member[] {
    const excepted = groups.flatMap((group) => this.members(group, draft));
    return members.flatMap((member) => without(member, excepted));
  }

  private tagged({ subject, name, constraint: { key, only, except = [] }, draft }: Tag): Member[] {
    const { names, network } = this.environment;
    const isForPads = only?.name.text.toUpperCase() === "PADS";
    const members = names.of(subject, name, draft).flatMap((selection) => {
      if (key === "TPSYNC" || key === "TPTHRU") return [this.point(selection, key, draft)];
      if (subject === "INST" || (isForPads && selection.kind === "port")) return [namedMember(selection, network)];
      return this.drivenBy(selection, key === "TNM" && !only);
    });
    const limits = only ? this.members(only, draft) : [];
    const limited = limits.reduce((kept, limit) => kept.flatMap((member) => limitedTo(member, limit)), members);
    return this.except(limited, except, draft);
  }

  private point(selection: Selection, key: string, draft: Draft): Member {
    if (key === "TPSYNC")
      draft.check("In Vivado, a limit that starts or ends within logic cuts all other paths there.");
    const query = queryFor(selection);
    const driver = `[get_pins -leaf -filter {DIRECTION == OUT} -of_objects ${query}]`;
    return { kind: "pin", query: selection.kind === "net" ? driver : query, clocks: undefined };
  }

  /** What a group on a net or pin holds: a clock's registers, a pad, or the registers that the net leads to. */
  private drivenBy(selection: Selection, stopsAtPad: boolean): Member[] {
    const { clocks, network } = this.environment;
    const objects = selection.objects as readonly ClockSource[];
    const own = clocks.on(selection)?.clock;
    const arriving = own ? [own] : objects.flatMap((object) => network.at(object));
    if (arriving.length > 0) return arriving.map(clockMember);
    const isOutput = objects.some((object) => object.kind === "port" && object.signal.direction === "out");
    if (selection.kind === "port" && (stopsAtPad || isOutput)) return [namedMember(selection, network)];
    const query = `[all_fanout -flat -endpoints_only -only_cells ${queryFor(selection)}]`;
    return [{ kind: "cell", query, clocks: network.beyond(objects, "forward") }];
  }
}

export function groupNamed(name: UcfToken): UcfGroup {
  return { name, isPredefined: PREDEFINED_GROUPS.has(name.text.toUpperCase()), patterns: [], span: name.span };
}

function draftsOf({ tags, definitions }: GroupDeclaration): Draft[] {
  return [...tags, ...definitions].map(({ draft }) => draft);
}
