import { pulse } from "../../clocks/waveform";
import type { Design } from "../../design/model/design";
import type { PortObject } from "../../design/model/objects";
import type { Scope } from "../../design/model/scope";
import { parsePart } from "../../facts/parts";
import { parseIce40Pcf, type PcfWord, type SetFrequency, type SetIo } from "../../syntax/pcf/ice40";
import { type Problem, replaceWith } from "../../text/finding";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { nearestSpelling } from "../../text/spelling";
import { didYouMean } from "../../text/wording";
import type { ConstraintSet } from "../model/constraint-set";
import type { Selection } from "../model/objects";
import { MOST_DIAGNOSED } from "../ucf/limits";
import { resolveUcfName } from "../ucf/names";
import { withSquareBrackets } from "../ucf/xst-spelling";
import { whyUnsized, yosysPortsOf } from "./yosys-ports";

/** Reads an iCE40 pin file as nextpnr-ice40 does. */
export function readIce40Pcf(source: SourceFile, design: Design, constraints: ConstraintSet): void {
  const { commands, problems } = parseIce40Pcf(source);
  for (const problem of problems) constraints.problems.push(problem);
  for (const command of commands) {
    if (command.kind === "set_io") setIo(command, design, constraints);
    else setFrequency(command, design, constraints);
  }
}

function setIo(command: SetIo, design: Design, { properties, problems }: ConstraintSet): void {
  const { port, pin, options, span } = command;
  const device = parsePart(design.inputs.part ?? "")?.device;
  const resistor = options.get("-pullup_resistor");
  if (resistor && device !== undefined && !/^up\d/.test(device)) {
    const message = `nextpnr stops here: only the UltraPlus has a choice of pull-up resistors, and this is an ${device.toUpperCase()}.`;
    problems.push({ rule: "constraint-not-in-family", span: resistor.name.span, message, severity: "error" });
  }
  const targets = selectPort(command, design, problems);
  const [target] = targets.objects;
  const earlier = target && properties.get(target, "PACKAGE_PIN");
  if (earlier?.origin === "pcf") {
    const message = `'${port.text}' already has a pin, and nextpnr stops at a second set_io for it. Remove one.`;
    const related = [{ span: earlier.span, message: `'${port.text}' is placed here` }];
    problems.push({ rule: "duplicate-set-io", span: port.span, message, related });
    return;
  }
  if (!target && targets.unknown === undefined) return;
  if (/^[a-z]\d+$/.test(pin.text)) {
    const message = `nextpnr finds no pin '${pin.text}': pin names are in upper case.`;
    problems.push({
      rule: "pcf-syntax",
      span: pin.span,
      message,
      fixes: [replaceWith(pin.span, pin.text.toUpperCase())],
    });
  }
  const common = { targets, span, origin: "pcf" } as const;
  properties.add({ ...common, name: "PACKAGE_PIN", nameSpan: pin.span, value: pin.text, valueSpan: pin.span });
  const pull = options.get("-pullup");
  if (!pull?.value) return;
  const value = /^(?:yes|1)$/.test(pull.value.text) ? "TRUE" : "FALSE";
  properties.add({ ...common, name: "PULLUP", nameSpan: pull.name.span, value, valueSpan: pull.value.span });
}

function selectPort({ port, options }: SetIo, { top, whyNoTop }: Design, problems: Problem[]): Selection {
  const none = { objects: [], kinds: ["port"], span: port.span } as const;
  const isOptional = options.has("-nowarn");
  // A board's file gives one pin several optional names, of which a design uses one.
  if (!top) return { ...none, unknown: whyNoTop, unresolved: isOptional ? [] : [{ kind: "port", name: port.text }] };
  const found = findPort(top, port.text);
  if (found) return { ...none, objects: [found] };
  const lone = port.text.endsWith("[0]") ? findPort(top, port.text.slice(0, -3)) : undefined;
  if (lone?.signal.shape.kind === "array") {
    const message = `'${lone.signal.name}' has one bit, and not every version of nextpnr matches it with an index. Leave out '[0]'.`;
    problems.push({ ...unmatched("unknown-port", port, message), fixes: [replaceWith(port.span, lone.signal.name)] });
    return { ...none, objects: [lone] };
  }
  const bus = top.module.ports.find(({ name }) => name === port.text.replace(/\[.*/, ""));
  const unknown = top.module.portsUnknown ?? (bus && whyUnsized(bus));
  if (unknown !== undefined) return { ...none, unknown };
  if (isOptional) return none;
  const names = yosysPortsOf(top);
  const bracketed = withSquareBrackets(port.text).replace(/["']/g, "");
  const meant = names.has(bracketed) ? bracketed : bus ? undefined : suggestion(port, names.keys(), problems);
  const advice = bus
    ? ` '${bus.name}' needs a line for each of its bits, and for no other.`
    : " Add -nowarn if the port is optional.";
  const message = `${top.module.name} has no port '${port.text}', so nextpnr ignores this line.${didYouMean(meant) || advice}`;
  problems.push({ ...unmatched("unknown-port", port, message), fixes: meant ? [replaceWith(port.span, meant)] : [] });
  return none;
}

function findPort(top: Scope, name: string): PortObject | undefined {
  const ports = yosysPortsOf(top);
  const { origin } = top.module;
  if (ports.has(name) || origin.kind !== "hdl" || origin.language !== "vhdl") return ports.get(name);
  // The case that a VHDL name comes out in depends on the front end.
  return lowerCasePortsOf(top).get(name.toLowerCase());
}

const lowerCasePortsOf = memoize(
  (top: Scope) => new Map(Array.from(yosysPortsOf(top), ([name, port]) => [name.toLowerCase(), port])),
);

function suggestion({ text }: PcfWord, names: Iterable<string>, earlier: readonly Problem[]): string | undefined {
  return earlier.length < MOST_DIAGNOSED ? nearestSpelling(text, names) : undefined;
}

function unmatched(rule: string, { span }: PcfWord, message: string): Problem {
  return { rule, span, message, severity: "warning", vendorIds: [] };
}

function setFrequency({ net, megahertz, span }: SetFrequency, design: Design, constraints: ConstraintSet): void {
  const isFlattenedName = /[$.]|_SB_/.test(net.text);
  const { objects, unknown, isCaseFolded } = resolveUcfName(design, "NET", net.text.replaceAll(".", "/"));
  const sources = isCaseFolded ? [] : objects.filter((object) => object.kind !== "cell");
  const sourcesUnknown = sources.length > 0 ? undefined : isFlattenedName ? "Yosys names such nets" : unknown;
  if (sources.length === 0 && sourcesUnknown === undefined) {
    const module = design.top?.module;
    const signals = module ? [...module.ports, ...module.body().signals] : [];
    const meant = suggestion(
      net,
      signals.map(({ name }) => name),
      constraints.problems,
    );
    const message = `The design has no net '${net.text}', so nextpnr ignores this frequency.${didYouMean(meant)}`;
    constraints.problems.push({
      ...unmatched("unknown-net", net, message),
      fixes: meant ? [replaceWith(net.span, meant)] : [],
    });
    return;
  }
  constraints.clocks.define({
    kind: "primary",
    name: net.text,
    sources,
    ...(sources.length === 0 ? { sourceNames: [net.text], sourcesUnknown } : {}),
    waveform: megahertz > 0 ? pulse(1000 / megahertz) : undefined,
    span,
    nameSpan: net.span,
  });
}
