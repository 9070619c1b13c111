import type { ConstraintSet } from "../constraints/model/constraint-set";
import { keptAcrossEdits } from "../constraints/model/derived";
import { getOrAdd } from "../text/collections";
import type { Edge, IoDelay } from "./model";
import { ioDelaysWithCoresOf } from "./statements";

/** One of the four values that a delay command can set. */
export interface DelaySlot {
  readonly delay: IoDelay;
  readonly bound: "min" | "max";
  readonly transition: Edge;
}

export interface PortDelays {
  readonly inEffect: readonly DelaySlot[];
  /** Lost to a later command that has no `-add_delay`. Only the user's own commands are listed. */
  readonly replaced: readonly (DelaySlot & { readonly by: IoDelay })[];
}

export interface DelayTable {
  /** By the name of a port's bit, or by the name as typed where there is no HDL to look it up in. */
  readonly ports: ReadonlyMap<string, PortDelays>;
  /** Why more ports may have delays. */
  readonly unknown: string | undefined;
}

const TABLES = {
  input: keptAcrossEdits((constraints) => delayTable(ioDelaysWithCoresOf(constraints), "input")),
  output: keptAcrossEdits((constraints) => delayTable(ioDelaysWithCoresOf(constraints), "output")),
};

/** The I/O delays in effect on each port, and those that were replaced. */
export function delayTableOf(constraints: ConstraintSet, direction: IoDelay["direction"]): DelayTable {
  return TABLES[direction](constraints);
}

/** Plays the delays of one direction in order. A command that may not run replaces nothing. */
function delayTable(delays: readonly IoDelay[], direction: IoDelay["direction"]): DelayTable {
  const ports = new Map<string, { inEffect: DelaySlot[]; replaced: (DelaySlot & { by: IoDelay })[] }>();
  let unknown: string | undefined;
  for (const delay of delays) {
    if (delay.direction !== direction || isRefused(delay)) continue;
    if (!delay.isFromCore) unknown ??= delay.ports.unknown;
    const slots = delay.bounds.flatMap((bound) =>
      delay.transitions.map((transition) => ({ delay, bound, transition })),
    );
    const replaces = ({ bound, transition }: DelaySlot): boolean =>
      delay.bounds.includes(bound) && delay.transitions.includes(transition);
    for (const name of portNamesOf(delay)) {
      const port = getOrAdd(ports, name, () => ({ inEffect: [], replaced: [] }));
      if (port.inEffect.length > 0 && !delay.isAdded && delay.applied.command.call.uncertainty === undefined) {
        for (const slot of port.inEffect.filter(replaces))
          if (!delay.isFromCore && !slot.delay.isFromCore) port.replaced.push({ ...slot, by: delay });
        port.inEffect = port.inEffect.filter((slot) => !replaces(slot));
      }
      port.inEffect.push(...slots);
    }
  }
  return { ports, unknown };
}

/** Vivado drops a command whose clock matches nothing. */
function isRefused({ clock }: IoDelay): boolean {
  return clock !== undefined && clock.objects.length === 0 && clock.unknown === undefined;
}

function portNamesOf({ ports, direction }: IoDelay): string[] {
  const wrongWay = direction === "input" ? "out" : "in";
  return [
    ...ports.objects.filter((object) => object.kind === "port" && object.signal.direction !== wrongWay),
    ...(ports.unresolved ?? []),
  ].map(({ name }) => name);
}
