import { getOrAdd, haveSameItems } from "../../text/collections";
import type { ConstraintSet } from "./constraint-set";
import type { ConstraintStore } from "./constraint-store";
import { Reads, type Topic } from "./topics";
import { WatchedConstraints, type Watcher } from "./watched-constraints";

type Compute<V> = (constraints: ConstraintSet) => V;

/** One derived value, with all that it has looked at so far. A lazy value goes on looking through the same view. */
class Derivation implements Watcher {
  value: unknown;
  readonly reads = new Reads();
  readonly used = new Set<Derivation>();

  constructor(private readonly owner: Derivations) {}

  get constraints(): ConstraintStore {
    return this.owner.constraints;
  }

  note(topic: Topic, key?: string): void {
    this.reads.note(topic, key);
  }

  derive<V>(key: object, compute: Compute<V>): V {
    const derivation = this.owner.derivationOf(key, compute);
    this.used.add(derivation);
    return derivation.value as V;
  }
}

/** The values derived from a design's constraints. Each outlives the edits that change nothing that it looked at. */
export class Derivations {
  private readonly byKey = new Map<object, Derivation>();

  constructor(public constraints: ConstraintStore) {}

  valueOf<V>(key: object, compute: Compute<V>): V {
    return this.derivationOf(key, compute).value as V;
  }

  derivationOf(key: object, compute: Compute<unknown>): Derivation {
    let derivation = this.byKey.get(key);
    if (!derivation) {
      derivation = new Derivation(this);
      derivation.value = compute(new WatchedConstraints(derivation));
      this.byKey.set(key, derivation);
    }
    return derivation;
  }

  moveTo(next: ConstraintStore): void {
    const earlier = this.constraints;
    const sameness = new Map<Topic, Map<string, boolean>>();
    const isSame = (topic: Topic, key: string): boolean =>
      getOrAdd(
        getOrAdd(sameness, topic, () => new Map<string, boolean>()),
        key,
        () => haveSameItems(topic(earlier, key), topic(next, key)),
      );
    const verdicts = new Map<Derivation, boolean>();
    const holds = (derivation: Derivation): boolean =>
      getOrAdd(verdicts, derivation, () => {
        for (const [topic, keys] of derivation.reads) for (const key of keys) if (!isSame(topic, key)) return false;
        for (const used of derivation.used) if (!holds(used)) return false;
        return true;
      });
    for (const [key, derivation] of this.byKey) if (!holds(derivation)) this.byKey.delete(key);
    this.constraints = next;
  }
}
