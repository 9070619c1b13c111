import type { ClockTree } from "../../clocks/clock";
import type { ConstraintSet } from "../../constraints/model/constraint-set";
import type { Selection } from "../../constraints/model/objects";
import type { Argument } from "../../constraints/xdc/command";
import { isDesignObject } from "../../constraints/xdc/queries/environment";
import type { Design } from "../../design/model/design";
import { type DesignObject, registerPin } from "../../design/model/objects";
import { lazy, memoize } from "../../text/memo";
import type { Edge, PathException, PathFilter, TimingException } from "../model";
import type { Role } from "./clockings";
import { type Meaning, meaningAtEnd, meaningOnTheWay } from "./named-points";
import { clockKey, queryKeysOf } from "./query-keys";

export interface Member extends Meaning {
  readonly object: DesignObject;
  /** The object itself, or the register that one of its pins stands for. */
  readonly meant: DesignObject;
}

/** Equal for objects that mean the same. */
export function keyOfMember({ meant }: Member): string {
  return `${meant.kind} ${meant.name}`;
}

/** A `-from`, `-through` or `-to`, or a group of clocks, resolved to what it names. */
export interface Side {
  readonly selection: Selection;
  readonly edge: Edge | undefined;
  readonly clocks: ReadonlySet<string>;
  readonly members: readonly Member[];
  /** Why it may name more. */
  readonly unknown: string | undefined;
  /** What more it names may be in the part of the design that can be seen. */
  readonly isVague: boolean;
  /** Keys for the queries that were not answered in full. `undefined` if there are some, and they have none. */
  openKeys(): readonly string[] | undefined;
  /** Of its clocks, members and open queries. */
  keys(): ReadonlySet<string>;
}

/** The paths that an exception, or a question about paths, names. */
export interface PathSet {
  readonly from: Side | undefined;
  readonly through: readonly Side[];
  readonly to: Side | undefined;
}

export interface ResolvedException extends PathSet {
  readonly exception: PathException;
}

export interface SideContext {
  readonly design: Design;
  readonly constraints: ConstraintSet;
  readonly tree: ClockTree;
}

export function resolveException(exception: PathException, context: SideContext): ResolvedException {
  const segments = exception.kind === "max-delay" || exception.kind === "min-delay";
  const side = (filter: PathFilter, role: Role | "through"): Side =>
    resolveSide(filter, role, context, { segments, exception });
  const { from, through, to } = exception;
  return {
    exception,
    from: from && side(from, "from"),
    through: through.map((filter) => side(filter, "through")),
    to: to && side(to, "to"),
  };
}

/** With `segments`, an invalid point is made a start or an end, as `set_max_delay` does. */
export function resolveSide(
  { selection, edge }: PathFilter,
  role: Role | "through",
  context: SideContext,
  { segments = false, exception }: { segments?: boolean; exception?: TimingException } = {},
): Side {
  const named = selection.objects.filter(({ kind }) => kind === "clock");
  // A clock may have been renamed since.
  const clocks = new Set(named.map(({ name }) => context.tree.named(name)?.name ?? name));
  const guessed = [...clocks].find((name) => context.tree.named(name)?.isNameGuessed);
  const members = selection.objects.filter(isDesignObject).map((object): Member => {
    const meaning = role === "through" ? meaningOnTheWay(object) : meaningAs(object, role, segments, context.tree);
    const isWholeRegister = role === "from" && object.kind === "pin" && object.cell.type === "register";
    const { points, possible, isInvalid, isClockPin, unknown, isVague } = meaning;
    const meant = isWholeRegister && points.length > 0 ? object.cell : object;
    // A wildcard may name a million pins, and a spread is slower.
    return { points, possible, isInvalid, isClockPin, unknown, isVague, object, meant };
  });
  const value = exception?.isFromCore === false ? argumentBehind(selection, exception)?.value : undefined;
  const isOpen = selection.unknown !== undefined;
  const openKeys = lazy(() => (isOpen ? queryKeysOf(value, context.constraints) : []));
  const mayNameClocks = selection.kinds.length === 0 || selection.kinds.includes("clock");
  return {
    selection,
    edge,
    clocks,
    members,
    unknown:
      selection.unknown ??
      members.find(({ unknown }) => unknown !== undefined)?.unknown ??
      (guessed && `Vivado may give the name '${guessed}' to another clock`),
    // A core's own files reach no further than the core.
    isVague:
      !exception?.isFromCore &&
      ((isOpen && (mayNameClocks || !blackBoxReasonsOf(context.design).has(selection.unknown))) ||
        members.some(({ isVague }) => isVague)),
    openKeys,
    keys: lazy(() => new Set([...[...clocks].map(clockKey), ...members.map(keyOfMember), ...(openKeys() ?? [])])),
  };
}

export function sidesOf({ from, through, to }: PathSet): Side[] {
  return [...(from ? [from] : []), ...through, ...(to ? [to] : [])];
}

/** Vivado drops a command when one of its options is left with nothing. */
export function isEmpty({ clocks, members, unknown }: Side): boolean {
  return clocks.size === 0 && unknown === undefined && members.every(isDiscarded);
}

export function isDiscarded({ isInvalid, points, unknown }: Member): boolean {
  return isInvalid === true && points.length === 0 && unknown === undefined;
}

/** Equal for options that name the same. `undefined` when that cannot be told. */
export const signatureOf: (side: Side) => string | undefined = memoize((side: Side) =>
  side.openKeys() ? `${side.edge} ${[...side.keys()].sort().join("\t")}` : undefined,
);

/** The argument of a command that gave a selection. */
export function argumentBehind(selection: Selection, { applied }: TimingException): Argument | undefined {
  return applied.command.args.find(({ wordSpan }) => wordSpan === selection.span);
}

function meaningAs(object: DesignObject, role: Role, segments: boolean, tree: ClockTree): Meaning {
  if (role === "from" && object.kind !== "cell" && sourcesOf(tree).has(`${object.kind} ${object.name}`))
    return { points: [], unknown: `a clock is defined on '${object.name}'` };
  const meaning = meaningAtEnd(object, role);
  if (!meaning.isInvalid || !segments || object.kind !== "pin") return meaning;
  const { cell } = object;
  if (role === "from" && cell.type === "register" && object.pinName === "Q")
    return { ...meaningAtEnd(registerPin(cell, "C"), role), isInvalid: true };
  return { ...meaning, unknown: `the paths are segmented at '${object.name}'`, isVague: true };
}

const sourcesOf = memoize(
  ({ clocks }: ClockTree) =>
    new Set(clocks.flatMap(({ sources }) => sources.map(({ kind, name }) => `${kind} ${name}`))),
);

const blackBoxReasonsOf = memoize(
  (design: Design) =>
    new Set<string | undefined>(
      design.modules().flatMap(({ origin }) => (origin.kind === "black-box" ? [origin.reason] : [])),
    ),
);
