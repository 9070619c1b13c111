import type { ObjectKind } from "../../facts/object-kind";
import { getOrAdd, haveSameItems } from "../../text/collections";
import { NameIndex } from "./name-index";
import type { PropertyAssignment } from "./property";

/** An object, or a name that could not be looked up. */
export interface Target {
  readonly kind: ObjectKind;
  readonly name: string;
}

/** A port that asked for a pin which another holds. */
export interface PinCollision {
  readonly pin: string;
  readonly holder: { readonly port: string; readonly assignment: PropertyAssignment };
  readonly latecomer: { readonly port: string; readonly assignment: PropertyAssignment };
}

export const PACKAGE_PIN = "PACKAGE_PIN";
const NONE: readonly PropertyAssignment[] = [];

/** The properties in effect on each object, as assignments arrive in reading order. */
export interface Properties {
  readonly assignments: PropertyAssignment[];
  readonly collisions: readonly PinCollision[];
  add(assignment: PropertyAssignment): void;
  /** The names in `assignments`, each once. */
  names(): readonly string[];
  /** Those of `assignments` that set one of these properties. */
  assignmentsOf(...names: readonly string[]): readonly PropertyAssignment[];
  /** Whether it is set at all so far, and if so, whether all the objects that have it are known. */
  reachOf(name: string): "known" | "unknown" | undefined;
  /** Whether the property took effect on any object of a kind. */
  isSetOnAny(kind: ObjectKind, name: string): boolean;
  /** Whether it took effect more than once on any object. */
  isSetTwice(name: string): boolean;
  /** The assignment in effect. LOC on a port is found as PACKAGE_PIN. */
  get(target: Target, name: string): PropertyAssignment | undefined;
  /** Every assignment that took effect, oldest first. */
  history(target: Target, name: string): readonly PropertyAssignment[];
  /** The assignments in effect on one object, by property. */
  allOn(target: Target): Map<string, PropertyAssignment>;
  /** The port on a package pin. */
  holderOf(pin: string): PinCollision["holder"] | undefined;
  /** The pins that hold a port, in upper case. */
  heldPins(): string[];
}

export class PropertyTable implements Properties {
  readonly assignments: PropertyAssignment[] = [];
  private readonly index = new NameIndex(this.assignments, ({ name }) => name);
  private readonly columns = new Map<string, Column>();

  get collisions(): readonly PinCollision[] {
    return this.settled(PACKAGE_PIN)?.collisions ?? [];
  }

  add(assignment: PropertyAssignment): void {
    const { name, targets } = assignment;
    this.assignments.push(assignment);
    const column = this.columnOf(name);
    if (column.reach !== "unknown") column.reach = targets.unknown === undefined ? "known" : "unknown";
    if (targets.objects.length === 0 && !targets.unresolved?.length) return;
    column.effects.push(assignment);
    if (name === "LOC" && targetsOf(assignment).some(isPort)) this.columnOf(PACKAGE_PIN).effects.push(assignment);
  }

  names(): readonly string[] {
    return [...this.index.names()];
  }

  assignmentsOf(...names: readonly string[]): readonly PropertyAssignment[] {
    return this.index.named(names);
  }

  /** The assignments that decide where a property is in effect, those of cores among them. */
  effectsOf(name: string): readonly PropertyAssignment[] {
    return this.columns.get(name)?.effects ?? NONE;
  }

  reachOf(name: string): "known" | "unknown" | undefined {
    return this.columns.get(name)?.reach;
  }

  isSetOnAny(kind: ObjectKind, name: string): boolean {
    return this.settled(name)?.histories.has(kind) ?? false;
  }

  isSetTwice(name: string): boolean {
    return this.settled(name)?.isSetTwice ?? false;
  }

  get(target: Target, name: string): PropertyAssignment | undefined {
    const history = this.history(target, name);
    return history.length > 0 ? history[history.length - 1] : undefined;
  }

  history(target: Target, name: string): readonly PropertyAssignment[] {
    return this.settled(name)?.historyOf(target) ?? NONE;
  }

  allOn(target: Target): Map<string, PropertyAssignment> {
    const inEffect = new Map<string, PropertyAssignment>();
    for (const name of this.columns.keys()) {
      const last = this.history(target, name).at(-1);
      if (last) inEffect.set(name, last);
    }
    return inEffect;
  }

  holderOf(pin: string): PinCollision["holder"] | undefined {
    return this.settled(PACKAGE_PIN)?.pinHolders.get(pin.toUpperCase());
  }

  heldPins(): string[] {
    return [...(this.settled(PACKAGE_PIN)?.pinHolders.keys() ?? [])];
  }

  /** Takes over the work done for each property that an edit left as it was. */
  succeed(earlier: PropertyTable): void {
    this.index.succeed(earlier.index);
    for (const [name, column] of this.columns) {
      const known = earlier.columns.get(name);
      if (known && known.reach === column.reach && haveSameItems(known.effects, column.effects))
        this.columns.set(name, known);
    }
  }

  private columnOf(name: string): Column {
    let column = this.columns.get(name);
    if (!column) this.columns.set(name, (column = new Column(name)));
    return column;
  }

  private settled(name: string): Column | undefined {
    return this.columns.get(name)?.settled();
  }
}

/** One property on all objects. Its assignments are laid over the objects only when someone asks. */
class Column {
  reach: "known" | "unknown" | undefined;
  readonly effects: PropertyAssignment[] = [];
  /** By the kind and then the name of the object. */
  readonly histories = new Map<ObjectKind, Map<string, PropertyAssignment[]>>();
  readonly pinHolders = new Map<string, PinCollision["holder"]>();
  readonly collisions: PinCollision[] = [];
  isSetTwice = false;
  private applied = 0;

  constructor(private readonly name: string) {}

  settled(): this {
    while (this.applied < this.effects.length) this.apply(this.effects[this.applied++] as PropertyAssignment);
    return this;
  }

  historyOf({ kind, name }: Target): readonly PropertyAssignment[] | undefined {
    return this.histories.get(kind)?.get(name);
  }

  private apply(assignment: PropertyAssignment): void {
    const targets = targetsOf(assignment);
    const isOfPins = isPlacement(assignment);
    // Vivado refuses one pin for several ports, and places none of them.
    const isRefused = isOfPins && targets.length > 1 && !!assignment.value && targets.filter(isPort).length > 1;
    for (const target of targets) {
      if (!isOfPins || !isPort(target)) {
        if (assignment.name === this.name) this.store(target, assignment);
      } else if (this.name === PACKAGE_PIN && !isRefused) this.place(target, assignment);
    }
  }

  /** The first port keeps a pin, and the second keeps what it had. */
  private place(port: Target, assignment: PropertyAssignment): void {
    const pin = assignment.uncertainty === undefined ? assignment.value?.toUpperCase() : undefined;
    const holder = pin ? this.pinHolders.get(pin) : undefined;
    if (pin && holder && holder.port !== port.name) {
      this.collisions.push({ pin, holder, latecomer: { port: port.name, assignment } });
      return;
    }
    const previous = this.historyOf(port)?.at(-1)?.value?.toUpperCase();
    if (previous && this.pinHolders.get(previous)?.port === port.name) this.pinHolders.delete(previous);
    if (pin) this.pinHolders.set(pin, { port: port.name, assignment });
    this.store(port, assignment);
  }

  private store({ kind, name }: Target, assignment: PropertyAssignment): void {
    const byObject = getOrAdd(this.histories, kind, () => new Map<string, PropertyAssignment[]>());
    const history = byObject.get(name);
    this.isSetTwice ||= history !== undefined;
    if (history) history.push(assignment);
    else byObject.set(name, [assignment]);
  }
}

function isPort({ kind }: Target): boolean {
  return kind === "port";
}

/** The properties that `isPlacement` accepts. */
export const PLACEMENTS = [PACKAGE_PIN, "LOC"];

/** Whether it names a package pin, if it stands on a port. */
export function isPlacement(assignment: PropertyAssignment): boolean {
  return assignment.name === PACKAGE_PIN || assignment.name === "LOC";
}

export function targetsOf({ targets }: PropertyAssignment): readonly Target[] {
  return targets.unresolved?.length ? [...targets.objects, ...targets.unresolved] : targets.objects;
}
