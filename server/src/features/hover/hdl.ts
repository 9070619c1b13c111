import type { Clock } from "../../clocks/clock";
import type { ConstraintSet } from "../../constraints/model/constraint-set";
import { keptWithReading } from "../../constraints/model/derived";
import type { Selection } from "../../constraints/model/objects";
import { isDesignObject } from "../../constraints/xdc/queries/environment";
import { type Point, signalPoint } from "../../design/connectivity/hops";
import { portsOn } from "../../design/connectivity/nets";
import type { Instance, Port, Signal } from "../../design/model/module";
import { netObject, portBits } from "../../design/model/objects";
import type { Scope } from "../../design/model/scope";
import { widthOf } from "../../design/model/shape";
import { sliceOf } from "../../design/model/wiring";
import { storedSignalsOf } from "../../design/query/module-names";
import { getOrAdd } from "../../text/collections";
import type { Span } from "../../text/span";
import { counted } from "../../text/wording";
import { delayTableOf } from "../../timing/port-delays";
import type { Analysis } from "../../workspace/analysis";
import type { Question } from "../cursor/question";
import { clockInBrief } from "./clock";
import { type Declared, declaredAt, instancesOf, MOST_INSTANCES } from "./declarations";
import { DIRECTIONS, signalOf } from "./matches";
import { placementOf } from "./pin";
import { at, code, codes, type Hover, type Line, list, paragraph, type RichText, strong } from "./rich-text";
import { type BitSpelling, nameOf, spellingOf, VIVADO } from "./spelling";

interface Occurrence<Item> {
  readonly scope: Scope;
  readonly item: Item;
}

const MOST_NAMES = 3;
/** Clocks are traced for this many instances of a signal. */
const MOST_TRACED = 16;

/** What the netlist and the constraints make of a port, register, signal or instance. */
export function hoverOnHdlName(question: Question): Hover | undefined {
  const found = declaredAt(question);
  const content = found && describe(question.source.textOf(found.span), found.declared, question.analysis);
  return content && { span: found.span, content };
}

function describe(name: string, declared: readonly Declared[], analysis: Analysis): RichText | undefined {
  const { design, constraints, files } = analysis;
  const all = declared.flatMap(({ module, item }) => instancesOf(design)(module).map((scope) => ({ scope, item })));
  const signals = all.filter((each): each is Occurrence<Signal> => !("connections" in each.item));
  const instances = all.filter((each): each is Occurrence<Instance> => "connections" in each.item);
  const facts = instances.length > 0 ? describeInstance(name, instances) : describeSignal(name, signals, analysis);
  const spans = new Set(declared.flatMap(({ item }) => [...(constraintsByItem(constraints).get(item) ?? [])]));
  const statements = [...new Map([...spans].map((span) => [`${span.start} ${span.file}`, span])).values()];
  if (!facts || statements.length === 0) return facts;
  const lineOf = (span: Span): Line => [
    code((files.source(span.file)?.textOf(span) ?? "").replace(/[ \t]+/g, " ")),
    ...at(span),
  ];
  return [...facts, paragraph("Constraints on it:"), ...list(statements, lineOf)];
}

function describeInstance(name: string, found: readonly Occurrence<Instance>[]): RichText {
  const cells = found.map(({ scope, item }) => scope.nameOf(item.name));
  return [
    paragraph(strong(name), `: instance of ${found[0]?.item.module().name}`),
    paragraph(...namesLine("Cell", cells)),
  ];
}

function describeSignal(name: string, found: readonly Occurrence<Signal>[], analysis: Analysis): RichText | undefined {
  const [first] = found;
  if (!first) return undefined;
  const { scope, item: signal } = first;
  const register = storedSignalsOf(scope.module).get(signal)?.registers[0];
  if (signal.isVariable && !register) return undefined;
  const isTopPort = signal.direction !== undefined && !scope.parent;
  const spelling = spellingOf(analysis);
  const namesWith = ({ stem, all }: BitSpelling): string[] =>
    found.map(({ scope: holder, item }) => holder.nameOf(item.name + stem + (item.shape.kind === "bit" ? "" : all)));
  const isPin = signal.direction !== undefined && spelling === VIVADO;
  const lines: Line[] = [namesLine(isTopPort ? "Port" : isPin ? "Pin" : "Net", namesWith(spelling.net))];
  // Yosys names registers in no way that a constraint could use.
  if (register && analysis.constraints.tool !== "nextpnr")
    lines.unshift(namesLine("Cell", namesWith(spelling.register)));
  if (register?.isAddressed) lines.push(["Synthesis may make a memory of it, whose cells have other names"]);
  const { clocks, unknown } = clocksOf(found.slice(0, MOST_TRACED), analysis);
  for (const clock of clocks) lines.push([register ? "Clock: " : "Carries the clock ", ...clockInBrief(clock)]);
  if (register?.kind === "flip-flop" && clocks.size === 0)
    lines.push([unknown === undefined ? "No clock reaches it" : `Its clock is not known, because ${unknown}`]);
  if (isTopPort) lines.push(...delayClocksOf(scope, signal as Port, analysis));
  const nature = [signal.direction && `${DIRECTIONS[signal.direction]} port`, register?.kind]
    .filter(Boolean)
    .join(" and ");
  const width = widthOf(signal.shape);
  const title = `: ${nature || "signal"}${width > 1 ? `, ${counted(width, "bit")}` : ""}`;
  return [paragraph(strong(name), title), ...list(lines, (line) => line), ...placementsOf(first, analysis)];
}

function namesLine(noun: string, names: readonly string[]): Line {
  if (names.length < MOST_INSTANCES) return [`${noun} in the netlist: `, ...codes(names, MOST_NAMES)];
  return [`${noun} in the netlist: `, ...codes(names.slice(0, MOST_NAMES)), " and many more"];
}

/** The clocks of a register, or those that a single wire carries. */
function clocksOf(found: readonly Occurrence<Signal>[], analysis: Analysis): { clocks: Set<Clock>; unknown?: string } {
  const tree = analysis.constraints.clocks.tree();
  const points = found.flatMap(({ scope, item }): Point[] => {
    const register = storedSignalsOf(scope.module).get(item)?.registers[0];
    if (register) return [{ kind: "register", scope, register, bits: register.target, pin: "clock" }];
    return widthOf(item.shape) === 1 ? [signalPoint(scope, sliceOf(item, 0, 1))] : [];
  });
  const answers = points.map((point) => tree.arrivalsAt(point));
  const clocks = new Set(answers.flatMap(({ arrivals }) => arrivals.map(({ clock }) => clock)));
  return { clocks, unknown: answers.find(({ unknown }) => unknown !== undefined)?.unknown };
}

function delayClocksOf(top: Scope, port: Port, analysis: Analysis): Line[] {
  return (["input", "output"] as const).flatMap((direction) => {
    const { ports } = delayTableOf(analysis.constraints, direction);
    const slots = ports.size === 0 ? [] : portBits(top, port).flatMap(({ name }) => ports.get(name)?.inEffect ?? []);
    const names = new Set(slots.flatMap(({ delay }) => delay.clock?.objects.map(({ name }) => name) ?? []));
    return names.size > 0 ? [[`Clock of its ${direction} delay: `, ...codes([...names])]] : [];
  });
}

/** The pins of a port of the top, or of the port that an inner one is wired to. */
function placementsOf({ scope, item }: Occurrence<Signal>, analysis: Analysis): RichText {
  if (!item.direction) return [];
  const ports = scope.parent
    ? portsOn(netObject(scope, item, 0)).flatMap((port) => portBits(port.scope, port.signal))
    : portBits(scope, item as Port);
  if (ports.length === 0) return [];
  const placements = list(ports, (port) => [
    code(nameOf(port, spellingOf(analysis))),
    ": ",
    placementOf(port, analysis),
  ]);
  return [paragraph(scope.parent ? "Wired to the top's port:" : "On the package:"), ...placements];
}

/** The statements that name each signal or instance, or a bit, register or pin of it. */
const constraintsByItem = keptWithReading(({ commands, properties }: ConstraintSet) => {
  const byItem = new Map<Signal | Instance, Set<Span>>();
  const note = ({ objects }: Selection, span: Span): void => {
    for (const object of objects) {
      if (!isDesignObject(object)) continue;
      const cell = object.kind === "pin" ? object.cell : object;
      const instance = cell.kind === "cell" && cell.type === "instance" ? cell.inner.instance : undefined;
      for (const item of [signalOf(object), instance]) if (item) getOrAdd(byItem, item, () => new Set()).add(span);
    }
  };
  for (const { command, selections } of commands)
    for (const { selection } of selections) note(selection, command.call.span);
  for (const { origin, targets, span } of properties.assignments)
    if (origin === "ucf" || origin === "pcf") note(targets, span);
  return byItem;
});
