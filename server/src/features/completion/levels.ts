import type { Module, Signal } from "../../design/model/module";
import {
  type CellObject,
  portBits,
  type PortObject,
  REGISTER_PINS,
  type RegisterCell,
} from "../../design/model/objects";
import type { Scope } from "../../design/model/scope";
import { widthOf } from "../../design/model/shape";
import { registerAt, storedSignalsOf } from "../../design/query/module-names";
import { chanceOfPin } from "../../design/query/register-pins";
import { memoize } from "../../text/memo";
import type { Span } from "../../text/span";
import type { Analysis } from "../../workspace/analysis";
import { DIRECTIONS } from "../hover/matches";
import { settingOf } from "../hover/pin";
import { at, paragraph, type RichText } from "../hover/rich-text";
import type { BitSpelling } from "../hover/spelling";
import type { Suggestion } from "./suggestion";

/** A wider signal is a memory, whose bits nobody picks from a list. */
const MOST_BITS = 2048;

const REGISTER_PIN_ROLES: Readonly<Record<(typeof REGISTER_PINS)[number], string>> = {
  C: "clock",
  D: "data input",
  Q: "output",
  CE: "clock enable",
  R: "synchronous reset",
  S: "synchronous set",
  CLR: "asynchronous clear",
  PRE: "asynchronous preset",
  G: "gate",
  GE: "gate enable",
};

/** The names within one level of the hierarchy. `typed` is what has been written of the name. */
export class Level {
  constructor(
    private readonly module: Module,
    private readonly typed: string,
  ) {}

  /** With `/` after each, they lead on to the next level. */
  *instances(ending: string, skipsLeaves = false): Generator<Suggestion> {
    for (const instance of this.module.body().instances) {
      const { name, origin } = instance.module();
      if (skipsLeaves && origin.kind === "primitive") continue;
      yield { label: instance.name + ending, kind: "instance", detail: name, documentation: declared(instance.span) };
    }
  }

  *ports(spelling: BitSpelling): Generator<Suggestion> {
    for (const port of this.module.ports) yield* this.bits(port, spelling, DIRECTIONS[port.direction]);
  }

  *signals(spelling: BitSpelling): Generator<Suggestion> {
    for (const signal of this.module.body().signals) if (!signal.isVariable) yield* this.bits(signal, spelling, "net");
  }

  *registers(spelling: BitSpelling, ending = ""): Generator<Suggestion> {
    for (const stored of storedSignalsOf(this.module).values()) {
      const nature = stored.registers[0]?.isAddressed ? "register or memory" : (stored.registers[0]?.kind ?? "");
      for (const bit of this.bits(stored.signal, spelling, nature, (offset) => !!registerAt(stored, offset)))
        yield { ...bit, label: bit.label + ending };
    }
  }

  /** A bus is one item until its whole name has been typed. Then its bits follow, from the lowest. */
  *bits(
    signal: Signal,
    spelling: BitSpelling,
    nature: string,
    has?: (offset: number) => boolean,
  ): Generator<Suggestion> {
    const { shape } = signal;
    const name = signal.name + spelling.stem;
    const item = { kind: "signal", documentation: declared(signal.span) } as const;
    if (shape.kind === "bit" || shape.kind === "unknown") return yield { ...item, label: name, detail: nature };
    const range = shape.kind === "array" ? `[${shape.left}:${shape.right}]` : "record";
    yield { ...item, label: name + spelling.all, detail: `${nature} ${range}` };
    if (!this.typed.toLowerCase().startsWith(name.toLowerCase())) return;
    for (let offset = 0; offset < Math.min(widthOf(shape), MOST_BITS); offset++)
      if (has?.(offset) ?? true) yield { ...item, label: name + spelling.suffix(shape, offset), detail: nature };
  }
}

function declared(span: Span | undefined): () => RichText | undefined {
  return () => span && [paragraph("Declared in the HDL", ...at(span))];
}

function* registerPins(cell: RegisterCell): Generator<Suggestion> {
  for (const [chance, note] of [
    ["expected", ""],
    ["possible", ", if synthesis uses it"],
  ]) {
    for (const label of REGISTER_PINS)
      if (chanceOfPin(cell, label) === chance)
        yield { label, kind: "signal", detail: REGISTER_PIN_ROLES[label] + note };
  }
}

export function pinsOf(cell: CellObject, typed: string, spelling: BitSpelling): Iterable<Suggestion> {
  return cell.type === "register" ? registerPins(cell) : new Level(cell.inner.module, typed).ports(spelling);
}

/** For a line that places a port: every bit by itself, from the lowest. */
export function portsToPlace(top: Scope, spelling: BitSpelling, analysis: Analysis): Iterable<Suggestion> {
  return unplacedFirst(speltBitsOf(top)(spelling), analysis);
}

const speltBitsOf = memoize((top: Scope) =>
  memoize((spelling: BitSpelling) =>
    top.module.ports
      .filter(({ shape }) => widthOf(shape) <= MOST_BITS)
      .flatMap((port) => portBits(top, port).reverse())
      .map((bit) => [bit.signal.name + spelling.suffix(bit.signal.shape, bit.offset), bit] as const),
  ),
);

export function* unplacedFirst(
  ports: Iterable<readonly [string, PortObject]>,
  analysis: Analysis,
): Generator<Suggestion> {
  const placed: Suggestion[] = [];
  for (const [label, port] of ports) {
    const pin = settingOf(port, "PACKAGE_PIN", analysis);
    const detail = `${DIRECTIONS[port.signal.direction]}, ${pin === undefined ? "no pin yet" : `on ${pin}`}`;
    const suggestion: Suggestion = { label, kind: "signal", detail, documentation: declared(port.signal.span) };
    if (pin === undefined) yield suggestion;
    else placed.push(suggestion);
  }
  yield* placed;
}

/** Puts the path that has been typed before each name. */
export function* under(path: string, suggestions: Iterable<Suggestion>): Generator<Suggestion> {
  for (const suggestion of suggestions) yield { ...suggestion, text: path + suggestion.label };
}
