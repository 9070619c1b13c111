import { driversOf, isLeaf, outsideOf, type Point, signalPoint } from "../../design/connectivity/hops";
import { pointOf } from "../../design/connectivity/points";
import type { Port } from "../../design/model/module";
import type { Scope } from "../../design/model/scope";
import { sliceOf } from "../../design/model/wiring";
import { memoize } from "../../text/memo";
import type { ClockSource } from "../clock";

/** Plain assignments between a net and its driver. A loop of them has no driver. */
const LONGEST_WIRE = 1000;

let objectsSeen = 0;
/** A number that stands for an object in the keys of caches. */
export const idOf = memoize((_object: object) => objectsSeen++);

/** An instance's pin and a register's output count as the signal behind them, so that each place has one form. */
export function asPlace(point: Point): Point {
  return point.kind === "register" && point.pin !== "output" ? point : signalPoint(point.scope, point.bits);
}

export function placeOfPin(scope: Scope, port: Port, offset = 0): Point {
  return signalPoint(scope, sliceOf(port, offset, 1));
}

/** Tells places apart by their first bit. */
export function keyOf(place: Point): string {
  const pin = place.kind === "register" ? place.pin : "";
  return `${place.scope.id}:${idOf(place.bits.signal)}:${place.bits.offset}${pin}`;
}

/** Where a clock on an object starts. A net stands for its driver. */
export const placeOf = memoize((source: ClockSource): Point => {
  let place = asPlace(pointOf(source));
  for (let step = 0; source.kind === "net" && step < LONGEST_WIRE; step++) {
    const [hop, ...others] = stepsBack(place);
    if (!hop || others.length > 0 || hop.passage !== "wire" || hop.to.kind === "register") break;
    place = asPlace(hop.to);
  }
  return place;
});

/** What drives a place, across the hierarchy. Nothing for a primitive's output. */
export function stepsBack(place: Point): ReturnType<typeof driversOf> {
  if (place.kind !== "signal") return [];
  if (place.bits.signal.direction === "in") return outsideOf(place);
  return isLeaf(place.scope) ? [] : driversOf(place);
}
