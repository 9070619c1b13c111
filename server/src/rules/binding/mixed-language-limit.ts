import type { Module } from "../../design/model/module";
import type { Shape } from "../../design/model/shape";
import { isVerilogInstance, type VerilogInstance } from "../../design/verilog/instances";
import { formalsOf } from "../../design/verilog/unit";
import { VhdlInstance } from "../../design/vhdl/hierarchy/instance";
import { typeOfPort } from "../../design/vhdl/hierarchy/signal";
import type { Expression, Item, Statement } from "../../syntax/verilog/tree";
import { expressionsOf, forEachNode, operandsOf } from "../../syntax/verilog/walk";
import { lastName } from "../../syntax/vhdl/tree/expressions";
import type { Entity } from "../../syntax/vhdl/tree/units";
import type { Report, Severity } from "../../text/finding";
import { listed, quoted } from "../../text/wording";
import { defineRule } from "../rule";
import { entityOf, mapOf } from "./interfaces";
import { isVerilog, isVhdl, oncePerDesign, type OwnCode, type WrittenInstance } from "./own-code";

type Limit = readonly [severity: Severity, text: string];

const UNFIT_GENERIC = /^(time|character)$/;

function example(statements: string): string {
  return `
    //- top.v
    module top(input a, output b);
      ${statements}
    endmodule
    //- delay.vhd
    entity delay is generic (stages : integer := 1); port (d : in bit; q : out bit); end;
    architecture rtl of delay is begin q <= d; end;
    //- fpga-constraints.json
    { "top": "top", "sources": ["top.v", "delay.vhd"] }`;
}

export const mixedLanguageLimit = defineRule({
  id: "mixed-language-limit",
  severity: "warning",
  vendorIds: [],
  summary: "An instance uses something that does not cross between VHDL and Verilog.",
  explanation: `Only whole units cross the boundary, with ports that are bits or vectors of bits. These are warnings:

- a \`defparam\` or a hierarchical name that reaches into VHDL;
- a port that is a record, an enumeration or an array of vectors, or a \`linkage\` port;
- a generic of type \`time\` or \`character\`, or a generic type, that is set from Verilog;
- a Verilog port that is an interface, has no name, or leads to a \`tran\` switch.

The guides rule out more that current synthesis accepts, and older versions or the simulator may not. These are hints:
\`buffer\` ports, ports that are numbers or booleans, connecting to VHDL by position, and binding a Verilog module directly or through a
configuration.`,
  examples: {
    wrong: example("delay u_delay(.d(a), .q(b));\n      defparam u_delay.stages = 2;"),
    right: example("delay #(.stages(2)) u_delay(.d(a), .q(b));"),
  },
  check: oncePerDesign(function* (code) {
    if (!code.design.modules().some(isVhdl) || !code.design.modules().some(isVerilog)) return;
    const hinted = new Set<string>();
    for (const instance of code.instances()) {
      const module = instance.module();
      const limits = [...limitsOn(instance, module, code)];
      const severe = limits.filter(([severity]) => severity === "warning");
      // The hints are about versions of Vivado and its simulator.
      const shown = severe.length > 0 || code.tool !== "vivado" ? severe : limits;
      const message = shown.map(([, text]) => text).join(" ");
      if (!shown[0] || (severe.length === 0 && hinted.size === hinted.add(message).size)) continue;
      const related = module.span ? [{ span: module.span, message: `'${module.name}' is declared here` }] : [];
      yield { span: instance.unitSpan, message, severity: shown[0][0], related };
    }
    for (const module of code.modules()) yield* namesIntoVhdl(module, code);
  }),
});

function limitsOn(instance: WrittenInstance, module: Module, code: OwnCode): Iterable<Limit> {
  if (instance instanceof VhdlInstance)
    return isVerilog(module) && !module.ip ? intoVerilog(instance, module, code) : [];
  const entity = entityOf(module, code);
  return entity && isVerilogInstance(instance) ? intoVhdl(instance, module, entity) : [];
}

function about(names: readonly string[], severity: Severity, text: (list: string) => string): Limit[] {
  return names.length === 0 ? [] : [[severity, text(listed(names.map(quoted), "and", 4))]];
}

function* intoVhdl(instance: VerilogInstance & WrittenInstance, module: Module, entity: Entity): Iterable<Limit> {
  const unit = `the VHDL entity '${module.name}'`;
  if (instance.placement.defparams.length > 0)
    yield ["warning", `A defparam cannot set a generic of ${unit}. Set it in the instance, as #(.NAME(value)).`];
  const [connections, parameters] = [mapOf(instance, "port"), mapOf(instance, "generic")];
  if ([...connections, ...parameters].some(({ name }) => name === undefined))
    yield ["hint", `Connect to ${unit} by name: not every version of Vivado takes connections by position.`];
  const open = module.ports.filter(({ name }) =>
    connections.every(
      (each) => each.name !== undefined && (each.isEmpty || each.name.toLowerCase() !== name.toLowerCase()),
    ),
  );
  const ports = module.ports.filter((port) => !open.includes(port));
  const composite = ports.filter((port) => port.isEnumerated || !isVector(port.shape)).map(({ name }) => name);
  yield* about(
    composite,
    "warning",
    (list) => `Only bits and vectors of bits are sure to cross from Verilog to ${unit}, which rules out ${list}.`,
  );
  const scalars = ports
    .filter((port) => /^(integer|real|physical|boolean)$/.test(kindOf(port)))
    .map(({ name }) => name);
  yield* about(
    scalars,
    "hint",
    (list) => `The simulator takes only bits and vectors from Verilog to ${unit}, which rules out ${list}.`,
  );
  for (const [mode, severity] of [
    ["linkage", "warning"],
    ["buffer", "hint"],
  ] as const) {
    const names = entity.ports
      .filter((node) => node.mode === mode)
      .flatMap((node) => node.names.map(({ text }) => text));
    yield* about(
      names,
      severity,
      (list) => `Verilog has no counterpart of the ${mode} mode of ${list} in ${unit}. Use in, out or inout.`,
    );
  }
  const unfit = entity.generics
    .filter((node) => node.kind !== "object" || UNFIT_GENERIC.test(lastName(node.type)?.key ?? ""))
    .flatMap((node) => (node.kind === "object" ? node.names : [node.name]))
    .filter(({ key }) => parameters.some(({ name }) => name?.toLowerCase() === key))
    .map(({ text }) => text);
  yield* about(
    unfit,
    "warning",
    (list) => `Verilog can set only numbers, vectors, strings and booleans, which rules out ${list} of ${unit}.`,
  );
}

function kindOf(port: Module["ports"][number]): string {
  const type = typeOfPort(port);
  return type.kind === "enum" ? type.base : type.kind;
}

function isVector(shape: Shape): boolean {
  return shape.kind === "array" ? shape.element.kind !== "array" && isVector(shape.element) : shape.kind !== "record";
}

function* intoVerilog(instance: VhdlInstance, module: Module, code: OwnCode): Iterable<Limit> {
  const unit = `the Verilog module '${module.name}'`;
  const { component, configuration } = instance.site();
  if (instance.node.unit.kind === "entity" || typeof configuration?.unit === "object")
    yield [
      "hint",
      `Not every version of Vivado binds ${unit} this way. A component of the same name, with no configuration, always works.`,
    ];
  const records = (component?.ports ?? []).filter((port) => port.type().kind === "record").map(({ name }) => name);
  yield* about(
    records,
    "warning",
    (list) => `A whole record is not sure to cross to ${unit}: give the fields of ${list} ports of their own.`,
  );
  const bundles = (formalsOf(module) ?? []).filter(({ members }) => members).map(({ name }) => name);
  yield* about(bundles, "warning", (list) => `VHDL cannot connect to an interface, such as ${list} of ${unit}.`);
  const node = code.verilogOf(module);
  if (node?.ports.some(({ name }) => name === ""))
    yield ["warning", `VHDL cannot connect to a port without a name, which ${unit} has.`];
  const switched = (node?.items ?? [])
    .flatMap((item) =>
      item.kind === "instance" && item.isGate && /^r?tran/.test(item.unit) ? item.connections.slice(0, 2) : [],
    )
    .flatMap(({ value }) =>
      value?.kind === "name" && node?.ports.some(({ name }) => name === value.name) ? [value.name] : [],
    );
  yield* about(
    switched,
    "warning",
    (list) => `VHDL cannot connect to a pass switch, which ${list} of ${unit} would need.`,
  );
}

/** `u_vhdl.signal` in a Verilog module. */
function namesIntoVhdl(module: Module, code: OwnCode): Report[] {
  const foreign = new Set(module.body().instances.flatMap((each) => (isVhdl(each.module()) ? [each.name] : [])));
  const reports: Report[] = [];
  const search = (node: Item | Statement): void => {
    const pending: Expression[] = [...expressionsOf(node)];
    if (node.kind === "variable" && node.value) pending.push(node.value);
    for (const expression of pending) {
      for (const operand of operandsOf(expression)) pending.push(operand);
      if (expression.kind !== "member" || expression.base.kind !== "name" || !foreign.has(expression.base.name))
        continue;
      const { name, span } = expression.base;
      const message = `'${name}' is a VHDL instance, which a hierarchical name cannot reach into. Bring '${expression.name}' out through a port.`;
      reports.push({ span: { file: span.file, start: span.start, end: span.end }, message });
    }
  };
  for (const item of foreign.size > 0 ? (code.verilogOf(module)?.items ?? []) : []) forEachNode(item, search);
  return reports;
}
