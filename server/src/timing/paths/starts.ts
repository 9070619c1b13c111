import { isLeaf, type Point, signalPoint } from "../../design/connectivity/hops";
import { wiringGapIn } from "../../design/connectivity/nets";
import { DESIGN_LIMITS } from "../../design/limits";
import { logicOfModule } from "../../design/logic/infer";
import { keptWithScope, type Scope } from "../../design/model/scope";
import { sliceOf } from "../../design/model/wiring";
import { addTo, compact } from "../../text/collections";
import { memoize } from "../../text/memo";
import { timingOfPin } from "./primitive-pins";
import { opaqueSite, pinPoint, registerPoint, type Site, siteOf } from "./sites";

/** The points of one site at which paths start. */
export interface Start {
  readonly site: Site;
  readonly points: readonly Point[];
}

/** Where paths start in a design. */
export interface Starts {
  readonly starts: readonly Start[];
  /** Why some of the design's own logic is not known. */
  readonly gap: string | undefined;
}

const TOO_LARGE = "the hierarchy is too large";

/** Those of one scope, without the scopes below it. */
export const startsIn: (scope: Scope) => readonly Start[] = keptWithScope((scope) =>
  findStarts(scope, isLeaf(scope) ? undefined : wiringGapIn(scope)),
);

export const startsOf: (top: Scope) => Starts = memoize((top: Scope) => {
  const starts: Start[] = [];
  let gap: string | undefined;
  const scopes = [top];
  for (const scope of scopes) {
    const hasInside = !isLeaf(scope);
    const isTooLarge = hasInside && (scope.depth >= DESIGN_LIMITS.depth || scopes.length > DESIGN_LIMITS.scopesInQuery);
    for (const start of isTooLarge ? findStarts(scope, TOO_LARGE) : startsIn(scope)) starts.push(start);
    if (hasInside) gap ??= isTooLarge ? TOO_LARGE : wiringGapIn(scope);
    if (hasInside && !isTooLarge) for (const child of scope.children()) scopes.push(child);
  }
  return { starts, gap };
});

/** `gap` is why the scope may hold more logic than we know. */
function findStarts(scope: Scope, gap: string | undefined): Start[] {
  const { module } = scope;
  const sites = new Map<Site, Point[]>();
  const add = (point: Point, site = siteOf(point)): void => addTo(sites, site, point);
  if (!scope.parent)
    for (const port of module.ports) if (port.direction !== "out") add(signalPoint(scope, sliceOf(port)));
  if (isLeaf(scope)) {
    for (const port of module.ports)
      if (port.direction !== "in" && timingOfPin(module, port).kind !== "logic") add(pinPoint(scope, port));
  } else for (const register of logicOfModule(module).registers) add(registerPoint(scope, register, "output"));
  if (gap !== undefined) for (const point of allDrivenIn(scope)) add(point, opaqueSite(scope, gap));
  return compact(Array.from(sites, ([site, points]) => ({ site, points })));
}

/** What logic that could not be read may drive. */
function allDrivenIn(scope: Scope): Point[] {
  const { module } = scope;
  const signals = [...module.ports.filter(({ direction }) => direction !== "in"), ...module.body().signals];
  return [
    ...signals.map((signal) => signalPoint(scope, sliceOf(signal))),
    ...logicOfModule(module).registers.map((register) => registerPoint(scope, register, "data")),
  ];
}
