import type { Point } from "../../design/connectivity/hops";
import { pointOf, portsAt } from "../../design/connectivity/points";
import { trace } from "../../design/connectivity/trace";
import type { Design } from "../../design/model/design";
import { type CellObject, type DesignObject, instanceCell, netObject, registerCell } from "../../design/model/objects";
import type { Scope } from "../../design/model/scope";
import { DESIGN_LIMITS } from "../../design/limits";
import { logicOfModule } from "../../design/logic/infer";
import type { Register } from "../../design/model/logic";
import type { Slice } from "../../design/model/wiring";
import { primitiveRole } from "../../facts/primitives";
import type { UcfGroup } from "../../syntax/ucf/tree";
import { getOrAdd, groupBy } from "../../text/collections";
import { memoize } from "../../text/memo";
import { counted } from "../../text/wording";
import { UCF_LIMITS } from "./limits";
import { resolveUcfName, type UcfAnswer } from "./names";

/** The elements of a timing group: registers, other cells with state, and pads. For TPTHRU and TPSYNC, the points. */
export interface Members {
  /** By kind and name. */
  readonly objects: ReadonlyMap<string, DesignObject>;
  /** Why these may not be exactly the members. */
  readonly unknown?: string;
}

const MOST_MEMBERS = UCF_LIMITS.membersInGroup;
const TOO_LARGE = `a group spans over ${counted(MOST_MEMBERS, "element")}`;
/** A wider register is a memory, whose cells synthesis decides. */
const WIDEST_REGISTER = 4096;
const HARD_BLOCKS: readonly (readonly [string, RegExp])[] = [
  ["FFS", /^(?:SRL|[IO]DDR|[IO]FDDR)/],
  ["RAMS", /^(?:RAM|FIFO)/],
  ["DSPS", /^DSP/],
  ["MULTS", /^MULT18/],
  ["CPUS", /^(?:PPC|PS7)/],
  ["HSIOS", /^GT/],
];

class MemberSet implements Members {
  readonly objects = new Map<string, DesignObject>();
  private scopes = 0;

  constructor(public unknown?: string) {}

  add(object: DesignObject, key = keyOf(object)): void {
    if (this.objects.size < MOST_MEMBERS) this.objects.set(key, object);
    else this.unknown ??= TOO_LARGE;
  }

  addRegister(scope: Scope, register: Register, { offset, width }: Slice): void {
    if (register.isAddressed || width > WIDEST_REGISTER) this.unknown ??= "synthesis decides what a memory is made of";
    else for (let bit = 0; bit < width; bit++) this.add(registerCell(scope, register, offset + bit));
  }

  addBelow(scope: Scope): void {
    const { origin, name } = scope.module;
    if (origin.kind === "black-box") this.unknown ??= origin.reason;
    else if (origin.kind === "primitive") {
      if (!/^(?:buffer|combinational|constant)$/.test(primitiveRole(name)?.kind ?? "")) this.add(instanceCell(scope));
    } else if (scope.depth > DESIGN_LIMITS.depth || this.objects.size >= MOST_MEMBERS || ++this.scopes > MOST_MEMBERS)
      this.unknown ??= TOO_LARGE;
    else {
      const { registers, gaps } = logicOfModule(scope.module);
      this.unknown ??= gaps[0]?.reason;
      for (const register of registers) this.addRegister(scope, register, register.target);
      for (const child of scope.children()) this.addBelow(child);
    }
  }

  addEnd(end: Point): void {
    if (end.kind === "register") this.addRegister(end.scope, end.register, end.bits);
    else if (end.kind === "instance") this.add(instanceCell(end.scope));
    else for (const port of portsAt(end)) this.add(port);
  }
}

function keyOf({ kind, name }: DesignObject): string {
  return `${kind} ${name}`;
}

export function unknownMembers(reason: string): Members {
  return new MemberSet(reason);
}

export function membersFrom({ objects, unknown }: UcfAnswer): Members {
  const members = new MemberSet(unknown);
  for (const object of objects) members.add(object);
  return members;
}

export function union(all: readonly Members[]): Members {
  const [only, second] = all;
  if (only && !second) return only;
  const members = new MemberSet(all.find((each) => each.unknown)?.unknown);
  for (const { objects } of new Set(all)) for (const [key, object] of objects) members.add(object, key);
  return members;
}

export function difference(kept: Members, removed: Members): Members {
  if (removed.objects.size === 0 && removed.unknown === undefined) return kept;
  return filtered(kept, (object) => !removed.objects.has(keyOf(object)), removed.unknown);
}

/** Whether it is certain that every element of the first is in the second, and that there is one. */
export function isWithin(inner: Members, outer: Members): boolean {
  if (inner.unknown !== undefined || outer.unknown !== undefined || inner.objects.size === 0) return false;
  for (const key of inner.objects.keys()) if (!outer.objects.has(key)) return false;
  return true;
}

function filtered(members: Members, keeps: (object: DesignObject) => boolean, doubt?: string): Members {
  return membersFrom({ objects: [...members.objects.values()].filter(keeps), unknown: members.unknown ?? doubt });
}

/** An answer lasts as long as its design, so editing a constraint file traces nothing again. */
const taggedOf = memoize((_answer: UcfAnswer) => new Map<string, Members>());

/** What TNM, TNM_NET, TPSYNC or TPTHRU on some objects puts into the group. */
export function taggedMembers(answer: UcfAnswer, key: string): Members {
  return getOrAdd(taggedOf(answer), key, () => {
    if (key === "TPTHRU" || key === "TPSYNC") return membersFrom(answer);
    const members = new MemberSet(answer.unknown);
    const starts: Point[] = [];
    for (const object of answer.objects) {
      if (object.kind === "cell" && object.type === "instance") members.addBelow(object.inner);
      else if (object.kind === "cell" || (object.kind === "port" && key === "TNM")) members.add(object);
      else starts.push(pointOf(object));
    }
    const { ends, unknown } = trace(starts, "forward");
    for (const end of ends) members.addEnd(end);
    members.unknown ??= unknown;
    return members;
  });
}

const everythingIn = memoize((top: Scope): Members => {
  const members = new MemberSet();
  members.addBelow(top);
  return members;
});

const allPadsOf = memoize((design: Design): Members => membersFrom(resolveUcfName(design, "PAD", "*")));

/** All that a predefined group could hold. `narrowed` keeps those of its kind. */
export function predefinedMembers(design: Design, name: string): Members {
  if (!design.top) return unknownMembers(design.whyNoTop);
  return name.toUpperCase() === "PADS" ? allPadsOf(design) : everythingIn(design.top);
}

/** The predefined group that an element is in. */
export function classOf(object: DesignObject): string | undefined {
  if (object.kind !== "cell") return object.kind === "port" ? "PADS" : undefined;
  if (object.type === "register") return object.register.kind === "latch" ? "LATCHES" : "FFS";
  const name = object.inner.module.name.toUpperCase();
  const kind = primitiveRole(name)?.kind;
  return kind === "flip-flop"
    ? "FFS"
    : kind === "latch"
      ? "LATCHES"
      : HARD_BLOCKS.find(([, names]) => names.test(name))?.[0];
}

/** Keeps the elements of the group's kind, on its edge, whose output nets match its patterns. */
export function narrowed(all: Members, { name, isPredefined, patterns, qualifier }: UcfGroup, design: Design): Members {
  const ofKind = isPredefined ? ofClass(all, name.text.toUpperCase()) : all;
  const members = qualifier ? onEdge(ofKind, /^(?:RISING|TRANSHI)$/.test(qualifier) ? "rising" : "falling") : ofKind;
  if (patterns.length === 0) return members;
  const nets = union(patterns.map(({ text }) => membersFrom(resolveUcfName(design, "NET", text))));
  const drivers = driversIn(members);
  const objects = [...nets.objects].flatMap(([key, { name: net }]) => [
    ...(drivers.get(key) ?? []),
    ...(drivers.get(`register on ${net}`) ?? []),
  ]);
  return membersFrom({ objects, unknown: members.unknown ?? nets.unknown ?? doubtAboutPrimitives(members) });
}

/** Many statements narrow the same large group in the same way. */
const subsetsOf = memoize((_all: Members) => new Map<string, Members>());

function ofClass(all: Members, kind: string): Members {
  const doubt = /^(?:B?RAMS|DSPS|MULTS)/.test(kind) ? "synthesis infers such blocks" : undefined;
  return getOrAdd(subsetsOf(all), kind, () => filtered(all, (object) => classOf(object) === kind, doubt));
}

function onEdge(all: Members, edge: "rising" | "falling"): Members {
  return getOrAdd(subsetsOf(all), edge, () =>
    filtered(all, (object) => isRegister(object) && object.register.edge === edge, doubtAboutPrimitives(all)),
  );
}

const doubtAboutPrimitives = memoize(({ objects }: Members): string | undefined =>
  [...objects.values()].some((object) => object.kind === "cell" && object.type === "instance")
    ? "it is narrowed among instantiated primitives"
    : undefined,
);

/** Registers by the net that they drive, and the rest by their own key. */
const driversIn = memoize(({ objects }: Members) =>
  groupBy(objects.values(), (object) =>
    isRegister(object)
      ? `register on ${netObject(object.scope, object.register.target.signal, object.offset).name}`
      : keyOf(object),
  ),
);

function isRegister(object: DesignObject): object is CellObject & { type: "register" } {
  return object.kind === "cell" && object.type === "register";
}
