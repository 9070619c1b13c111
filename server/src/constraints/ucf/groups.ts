import type { Design } from "../../design/model/design";
import { PREDEFINED_GROUPS } from "../../facts/ucf/keywords";
import type { UcfConstraint, UcfGroup, UcfGroupDefinition, UcfStatement, UcfToken } from "../../syntax/ucf/tree";
import { getOrAdd } from "../../text/collections";
import { counted } from "../../text/wording";
import type { UcfEntry } from "./entry";
import { UCF_LIMITS } from "./limits";
import { difference, type Members, narrowed, predefinedMembers, taggedMembers, union, unknownMembers } from "./members";

/** A place that puts elements into a group. A group is the union of all of them. */
export type GroupDefinition = { readonly name: UcfToken; readonly entry: UcfEntry } & (
  | { readonly kind: "tag"; readonly constraint: UcfConstraint & { readonly kind: "grouping" } }
  | { readonly kind: "combination"; readonly statement: UcfGroupDefinition }
);

export interface GroupReference {
  readonly name: UcfToken;
  readonly entry: UcfEntry;
}

/** A group of TNM, TNM_NET, TPSYNC, TPTHRU or TIMEGRP. One with no definitions is only referred to. */
export interface TimingGroup {
  readonly name: string;
  readonly definitions: GroupDefinition[];
  readonly references: GroupReference[];
}

const TOO_DEEP = `groups are nested over ${UCF_LIMITS.groupNesting} deep`;
const TOO_MANY = `the groups together hold over ${counted(UCF_LIMITS.membersInAll, "element")}`;

/** A design's timing groups. Members are traced when first asked for. */
export class GroupTable {
  private readonly groups = new Map<string, TimingGroup>();
  private readonly members = new Map<TimingGroup, Members>();
  private readonly tallied = new Set<Members>();
  private room: number = UCF_LIMITS.membersInAll;
  private depth = 0;

  constructor(
    entries: readonly UcfEntry[],
    private readonly design: Design,
  ) {
    for (const entry of entries) {
      for (const definition of definitionsIn(entry)) this.add(definition.name).definitions.push(definition);
    }
    for (const entry of entries) {
      for (const name of groupsNamedIn(entry.statement)) this.add(name).references.push({ name, entry });
    }
  }

  all(): Iterable<TimingGroup> {
    return this.groups.values();
  }

  /** In any case. */
  named(name: string): TimingGroup | undefined {
    return this.groups.get(name.toLowerCase());
  }

  /** The elements of a group as it is written in a statement, with its patterns and its edge. */
  membersOf(use: UcfGroup): Members {
    const all = use.isPredefined ? predefinedMembers(this.design, use.name.text) : this.membersNamed(use.name.text);
    return this.tally(() => narrowed(all, use, this.design));
  }

  membersNamed(name: string): Members {
    const group = this.named(name);
    if (!group?.definitions.length) return unknownMembers(`the group '${name}' is not defined`);
    const known = this.members.get(group);
    if (known) return known;
    if (this.depth >= UCF_LIMITS.groupNesting) return unknownMembers(TOO_DEEP);
    this.members.set(group, unknownMembers(`the group '${name}' is defined in terms of itself`));
    this.depth++;
    const members = this.tally(() => union(group.definitions.map((definition) => this.evaluate(definition))));
    this.depth--;
    this.members.set(group, members);
    return members;
  }

  /** Groups that are built on one another could otherwise fill the memory. */
  private tally(gather: () => Members): Members {
    if (this.room < 0) return unknownMembers(TOO_MANY);
    const members = gather();
    if (!this.tallied.has(members)) this.room -= members.objects.size;
    this.tallied.add(members);
    return members;
  }

  private evaluate(definition: GroupDefinition): Members {
    const membersOfAll = (uses: readonly UcfGroup[]): Members => union(uses.map((use) => this.membersOf(use)));
    if (definition.kind === "combination")
      return difference(membersOfAll(definition.statement.members), membersOfAll(definition.statement.except));
    const { entry, constraint } = definition;
    const tagged = taggedMembers(entry.answer ?? { objects: [], unknown: "it names no object" }, constraint.key);
    const kept = constraint.only ? narrowed(tagged, constraint.only, this.design) : tagged;
    return difference(kept, membersOfAll(constraint.except ?? []));
  }

  private add({ text }: UcfToken): TimingGroup {
    return getOrAdd(this.groups, text.toLowerCase(), () => ({ name: text, definitions: [], references: [] }));
  }
}

function definitionsIn(entry: UcfEntry): GroupDefinition[] {
  const { statement } = entry;
  if (statement.kind === "group") return [{ kind: "combination", name: statement.name, statement, entry }];
  if (statement.kind !== "attachment") return [];
  return statement.constraints.flatMap((constraint) =>
    constraint.kind === "grouping" ? [{ kind: "tag", name: constraint.group, constraint, entry }] : [],
  );
}

/** The user's groups that a statement refers to. */
export function groupsNamedIn(statement: UcfStatement): UcfToken[] {
  const namesOf = (uses: readonly (UcfGroup | undefined)[]): UcfToken[] =>
    uses.flatMap((use) => (use && !use.isPredefined ? [use.name] : []));
  switch (statement.kind) {
    case "group":
      return namesOf([...statement.members, ...statement.except]);
    case "period-spec":
      return namesOf([statement.group]);
    case "path-spec":
      return [...namesOf([statement.from]), ...statement.through, ...namesOf([statement.to])];
    case "attachment": {
      const { subject, target, constraints } = statement;
      const registers = constraints.map((each) => (each.kind === "offset" ? each.offset.group : undefined));
      return namesOf([subject === "TIMEGRP" ? target : undefined, ...registers].map((name) => name && groupUse(name)));
    }
    default:
      return [];
  }
}

/** A bare name, where the syntax allows no patterns. */
export function groupUse(name: UcfToken): UcfGroup {
  return { name, isPredefined: PREDEFINED_GROUPS.has(name.text.toUpperCase()), patterns: [], span: name.span };
}
