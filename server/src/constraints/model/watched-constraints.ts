import type { ObjectKind } from "../../facts/object-kind";
import type { Problem } from "../../text/finding";
import type { ClockJournal } from "./clock-journal";
import type { ConstraintFile } from "./constraint-file";
import type { AppliedCommand, ConstraintSet } from "./constraint-set";
import type { ConstraintStore } from "./constraint-store";
import type { Gap } from "./gap";
import type { PropertyAssignment } from "./property";
import { PACKAGE_PIN, type PinCollision, type Properties, type PropertyTable, type Target } from "./property-table";
import type { QueryRecord } from "./query-record";
import { type Topic, TOPICS } from "./topics";

/** Stands between a view and the latest reading. */
export interface Watcher {
  readonly constraints: ConstraintStore;
  note(topic: Topic, key?: string): void;
  derive: ConstraintSet["derive"];
}

/** The latest reading of the constraints, seen through a watcher that learns what is looked at. */
export class WatchedConstraints implements ConstraintSet {
  readonly properties: Properties;

  constructor(private readonly watcher: Watcher) {
    this.properties = new WatchedProperties(watcher);
  }

  get tool(): ConstraintSet["tool"] {
    return this.lookAt(TOPICS.tool).tool;
  }

  get files(): ConstraintFile[] {
    return this.lookAt(TOPICS.files).files;
  }

  get commands(): AppliedCommand[] {
    return this.lookAt(TOPICS.commands).commands;
  }

  get queries(): QueryRecord[] {
    return this.lookAt(TOPICS.queries).queries;
  }

  get clocks(): ClockJournal {
    return this.lookAt(TOPICS.clocks).clocks;
  }

  get problems(): Problem[] {
    return this.lookAt(TOPICS.text).problems;
  }

  get gaps(): Gap[] {
    return this.lookAt(TOPICS.gaps).gaps;
  }

  get coreCommands(): AppliedCommand[] {
    return this.lookAt(TOPICS.coreCommands).coreCommands;
  }

  get coreAssignments(): PropertyAssignment[] {
    return this.lookAt(TOPICS.coreAssignments).coreAssignments;
  }

  get isReadingCore(): boolean {
    return this.watcher.constraints.isReadingCore;
  }

  get derived(): ConstraintSet["derived"] {
    return this.lookAt(TOPICS.text).derived;
  }

  commandsNamed(...names: readonly string[]): readonly AppliedCommand[] {
    // The order among commands of several names can change only if one of them is typed anew.
    for (const name of names) this.watcher.note(TOPICS.commandsNamed, name);
    return this.watcher.constraints.commandsNamed(...names);
  }

  queriesFor(...kinds: readonly ObjectKind[]): readonly QueryRecord[] {
    for (const kind of kinds) this.watcher.note(TOPICS.queriesFor, kind);
    return this.watcher.constraints.queriesFor(...kinds);
  }

  relatedQueries(): readonly QueryRecord[] {
    return this.lookAt(TOPICS.relatedQueries).relatedQueries();
  }

  missedQueries(): readonly QueryRecord[] {
    return this.lookAt(TOPICS.missedQueries).missedQueries();
  }

  whyMayHoldMore(...commands: readonly string[]): string | undefined {
    return this.lookAt(TOPICS.gapFor, commands.join(" ")).whyMayHoldMore(...commands);
  }

  derive<V>(key: object, compute: (constraints: ConstraintSet) => V): V {
    return this.watcher.derive(key, compute);
  }

  dependOnText(): void {
    this.watcher.note(TOPICS.text);
  }

  private lookAt(topic: Topic, key?: string): ConstraintStore {
    this.watcher.note(topic, key);
    return this.watcher.constraints;
  }
}

class WatchedProperties implements Properties {
  constructor(private readonly watcher: Watcher) {}

  get assignments(): PropertyAssignment[] {
    return this.lookAt(TOPICS.assignments).assignments;
  }

  get collisions(): readonly PinCollision[] {
    return this.lookAt(TOPICS.effectsOf, PACKAGE_PIN).collisions;
  }

  add(assignment: PropertyAssignment): void {
    this.watcher.constraints.properties.add(assignment);
  }

  names(): readonly string[] {
    return this.lookAt(TOPICS.propertyNames).names();
  }

  assignmentsOf(...names: readonly string[]): readonly PropertyAssignment[] {
    for (const name of names) this.watcher.note(TOPICS.assignmentsOf, name);
    return this.watcher.constraints.properties.assignmentsOf(...names);
  }

  reachOf(name: string): ReturnType<Properties["reachOf"]> {
    return this.lookAt(TOPICS.reachOf, name).reachOf(name);
  }

  isSetOnAny(kind: ObjectKind, name: string): boolean {
    return this.lookAt(TOPICS.effectsOf, name).isSetOnAny(kind, name);
  }

  isSetTwice(name: string): boolean {
    return this.lookAt(TOPICS.effectsOf, name).isSetTwice(name);
  }

  get(target: Target, name: string): PropertyAssignment | undefined {
    if (target.kind === "clock") this.watcher.note(TOPICS.clocks);
    return this.lookAt(TOPICS.effectsOf, name).get(target, name);
  }

  history(target: Target, name: string): readonly PropertyAssignment[] {
    return this.lookAt(TOPICS.effectsOf, name).history(target, name);
  }

  allOn(target: Target): Map<string, PropertyAssignment> {
    this.watcher.note(TOPICS.coreAssignments);
    return this.lookAt(TOPICS.assignments).allOn(target);
  }

  holderOf(pin: string): PinCollision["holder"] | undefined {
    return this.lookAt(TOPICS.effectsOf, PACKAGE_PIN).holderOf(pin);
  }

  heldPins(): string[] {
    return this.lookAt(TOPICS.effectsOf, PACKAGE_PIN).heldPins();
  }

  private lookAt(topic: Topic, key?: string): PropertyTable {
    this.watcher.note(topic, key);
    return this.watcher.constraints.properties;
  }
}
