import { idOf } from "../../clocks/propagation/places";
import { type InstancePoint, outsideOf, type Point, type RegisterPoint } from "../../design/connectivity/hops";
import type { Register } from "../../design/model/logic";
import type { Port } from "../../design/model/module";
import { keptWithScope, type Scope } from "../../design/model/scope";
import { sliceOf } from "../../design/model/wiring";
import { getOrAdd } from "../../text/collections";
import { memoize } from "../../text/memo";
import type { Edge } from "../model";
import { timingOfPin } from "./primitive-pins";

/** The start and end points in one scope that are clocked alike, whatever the constraints say. */
export interface Site {
  /** Stands for it in the keys of caches. */
  readonly id: number;
  readonly scope: Scope;
  readonly isPort?: boolean;
  readonly clockPin?: Point;
  /** The edges that act, as seen at the clock pin. */
  readonly edges: readonly Edge[];
  /** If synthesis makes a block RAM of it, the paths from it are not timed. */
  readonly isMemory?: boolean;
  /** Why paths may start, end or go on here unseen. */
  readonly opacity?: string;
}

const RISING: readonly Edge[] = ["rise"];
const FALLING: readonly Edge[] = ["fall"];

export function siteOf(point: Point): Site {
  const { scope } = point;
  if (point.kind === "signal") return siteIn(scope, "port", () => ({ isPort: true, edges: [] }));
  if (point.kind === "instance") return siteOfPin(point);
  const { register } = point;
  return siteIn(scope, clockingOf(register), () => ({
    clockPin: registerPoint(scope, register, "clock"),
    edges: register.edge === "rising" ? RISING : FALLING,
    isMemory: register.isAddressed,
  }));
}

/** The signal that is wired to a primitive's clock pin. All cells on one signal get the same point. */
export const clockNetOf: (site: Site) => Point | undefined = memoize(({ clockPin }: Site) => {
  const [hop, ...others] = clockPin?.kind === "instance" ? outsideOf(clockPin) : [];
  if (hop?.passage !== "wire" || others.length > 0) return undefined;
  const { scope, bits } = hop.to;
  return getOrAdd(clockNetsIn(scope), `${idOf(bits.signal)} ${bits.offset} ${bits.width}`, () => hop.to);
});

const clockNetsIn = memoize((_scope: Scope) => new Map<string, Point>());

export function opaqueSite(scope: Scope, opacity: string): Site {
  return siteIn(scope, "opaque", () => ({ edges: [], opacity }));
}

export function pinPoint(scope: Scope, port: Port): InstancePoint {
  return { kind: "instance", scope, port, bits: sliceOf(port) };
}

export function registerPoint(scope: Scope, register: Register, pin: RegisterPoint["pin"]): RegisterPoint {
  return { kind: "register", scope, register, bits: register.target, pin };
}

function siteOfPin({ scope, port }: InstancePoint): Site {
  const timing = timingOfPin(scope.module, port);
  if (timing.kind === "opaque") return opaqueSite(scope, timing.reason);
  const { clock, edges } = timing.kind === "stored" ? timing : { clock: undefined, edges: [] };
  return siteIn(scope, `${clock?.name} ${edges.join()}`, () => ({ clockPin: clock && pinPoint(scope, clock), edges }));
}

let siteCount = 0;
/** Most scopes have one site, which is not worth a map. */
const sitesIn = keptWithScope((): { key?: string; first?: Site; others?: Map<string, Site> } => ({
  key: undefined,
  first: undefined,
  others: undefined,
}));

function siteIn(scope: Scope, key: string, describe: () => Omit<Site, "id" | "scope">): Site {
  const sites = sitesIn(scope);
  const known = sites.key === key ? sites.first : sites.others?.get(key);
  if (known) return known;
  const { isPort, clockPin, edges, isMemory, opacity } = describe();
  const site = { id: ++siteCount, scope, isPort, clockPin, edges, isMemory, opacity };
  if (sites.first) (sites.others ??= new Map()).set(key, site);
  else [sites.key, sites.first] = [key, site];
  return site;
}

const clockingOf = memoize((register: Register): string => {
  const [piece, ...others] = register.clock;
  const isPlain = piece?.kind === "slice" && others.length === 0;
  const clock = isPlain ? `${idOf(piece.signal)} ${piece.offset} ${piece.isInverted}` : idOf(register);
  return `${clock} ${register.edge} ${register.isAddressed}`;
});
