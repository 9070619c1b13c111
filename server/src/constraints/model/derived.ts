import { getOrAdd } from "../../text/collections";
import type { ConstraintSet } from "./constraint-set";

/**
 * `memoize` for what is derived from one reading of the constraints. The reading itself holds the value: in a WeakMap
 * it would outlive the quick collections, and keep the whole reading alive, at every keystroke.
 */
export function keptWithReading<K extends ConstraintSet | { readonly constraints: ConstraintSet }, V>(
  compute: (key: K) => V,
): (key: K) => V {
  const none = (): Map<object, unknown> => new Map();
  return (key) => {
    const { derived } = "constraints" in key ? key.constraints : key;
    const values = getOrAdd(derived, compute, none);
    const holder = "constraints" in key ? key : derived;
    if (!values.has(holder)) values.set(holder, compute(key));
    return values.get(holder) as V;
  };
}

/**
 * The same for a value that is kept until an edit changes what it looked at. The spans in the constraints move with
 * the text, and copies of them do not, so the value must hold no offset or line number of its own.
 */
export function keptAcrossEdits<V>(compute: (constraints: ConstraintSet) => V): (constraints: ConstraintSet) => V {
  return (constraints) => constraints.derive(compute, compute);
}
