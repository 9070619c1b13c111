import {
  driversOf,
  type Hop,
  isLeaf,
  outsideOf,
  type Point,
  type SignalPoint,
  signalPoint,
} from "../../design/connectivity/hops";
import { DESIGN_LIMITS } from "../../design/limits";
import { sliceOf } from "../../design/model/wiring";
import { primitiveRole } from "../../facts/primitives";

/** Ends a ring of plain assignments. */
const MOST_STEPS = 8 * DESIGN_LIMITS.depth;

/**
 * What drives some bits, seen through wires, inverters, buffers and hierarchy: a register's output, a leaf's pin,
 * or a signal, which is then a port of the top, the output of logic, or undriven.
 */
export function driverOf(start: SignalPoint): Point {
  let point: Point = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const hops = stepBack(point);
    const hop = hops[0];
    if (!hop || hops.length > 1 || hop.passage === "logic" || hop.passage === "multiplexer") break;
    point = hop.to;
  }
  return point;
}

function stepBack(point: Point): Hop[] {
  if (point.kind === "register") return [];
  if (point.kind === "signal") return point.bits.signal.direction === "in" ? outsideOf(point) : driversOf(point);
  const { scope, port, bits } = point;
  if (!isLeaf(scope)) return [{ to: signalPoint(scope, bits), passage: "wire" }];
  const paths = scope.module.origin.kind === "primitive" ? (primitiveRole(scope.module.name)?.paths ?? []) : [];
  const inputs = scope.module.ports.filter(({ name }) =>
    paths.some(({ from, to }) => from === name && to === port.name),
  );
  return inputs.flatMap((input) => outsideOf({ ...point, port: input, bits: sliceOf(input) }));
}
