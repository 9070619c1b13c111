import type { Module } from "../../design/model/module";
import { isVerilogInstance } from "../../design/verilog/instances";
import { formalsOf } from "../../design/verilog/unit";
import { VhdlInstance } from "../../design/vhdl/hierarchy/instance";
import { namesOf } from "../../design/vhdl/names/generics";
import type { Argument } from "../../syntax/verilog/tree";
import { parseVhdl } from "../../syntax/vhdl/parse";
import { type Association, rootName, spanOf } from "../../syntax/vhdl/tree/expressions";
import type { Entity } from "../../syntax/vhdl/tree/units";
import { replaceWith, type Report } from "../../text/finding";
import { isSameSpan, type Span } from "../../text/span";
import { nearestSpelling } from "../../text/spelling";
import { counted, didYouMean, listed, quoted } from "../../text/wording";
import { isVerilog, isVhdl, type OwnCode, type WrittenInstance } from "./own-code";

type ListKind = "port" | "generic";

/** One entry of a port map or generic map. Without a name it goes by its place. */
interface MapEntry {
  readonly name: string | undefined;
  readonly span: Span;
  /** The `q` of `unsigned(q) => x`. */
  readonly converted?: string | undefined;
  readonly isEmpty?: boolean;
}

export function mapOf(instance: WrittenInstance, kind: ListKind): MapEntry[] {
  if (isVerilogInstance(instance)) {
    const { connections, parameters } = instance.placement.node;
    return (kind === "port" ? connections : parameters).filter(({ name }) => name !== "*").map(verilogEntry);
  }
  if (!(instance instanceof VhdlInstance)) return [];
  return ((kind === "port" ? instance.node.portMap : instance.node.genericMap) ?? []).flatMap(vhdlEntry);
}

function verilogEntry({ name, nameSpan, span, value }: Argument): MapEntry {
  return { name, span: nameSpan ?? span, isEmpty: value === undefined };
}

function vhdlEntry(association: Association): MapEntry[] {
  const { formal } = association;
  if (!formal) return [{ name: undefined, span: spanOf(association) }];
  const name = rootName(formal);
  const inner = formal.kind === "call" ? formal.associations[0]?.actual : undefined;
  return name ? [{ name: unescaped(name.text), span: spanOf(name), converted: inner && rootName(inner)?.text }] : [];
}

export function unescaped(name: string): string {
  return name.startsWith("\\") ? name.replace(/^\\(.*)\\$/, "$1") : name;
}

/** The source of a VHDL module's entity. */
export function entityOf(module: Module, { files }: OwnCode): Entity | undefined {
  const { span } = module;
  const file = span && isVhdl(module) ? files.source(span.file) : undefined;
  if (!span || !file) return undefined;
  return parseVhdl(file)
    .units.map(({ node }) => node)
    .find((node): node is Entity => node.kind === "entity" && isSameSpan(node.name, span));
}

/** The names that a unit declares. Undefined if it may have more. */
export function declaredBy(module: Module, kind: ListKind, code: OwnCode): string[] | undefined {
  if (module.portsUnknown !== undefined) return undefined;
  if (kind === "port") return (formalsOf(module) ?? module.ports).map(({ name }) => name);
  const entity = entityOf(module, code);
  if (entity) return namesOf(entity.generics).map(({ text }) => unescaped(text));
  const unit = isVerilog(module) ? code.verilogOf(module) : undefined;
  if (!unit || unit.itemsUnknown !== undefined || unit.items.some((item) => item.kind === "unknown")) return undefined;
  return unit.items.flatMap((item) => (item.kind === "parameter" && !item.isLocal ? [item.name] : []));
}

/** Whether a name that a unit lacks is certainly lacking: its source is the user's, and no macro may add the name. */
export function isCertainlyLacking(name: string | undefined, module: Module, code: OwnCode): boolean {
  const text = module.span && code.sources().get(module.span.file)?.file.text;
  if (text === undefined || module.origin.kind !== "hdl" || module.ip) return false;
  const hidden = /`ifn?def\b[^]*`endif|translate_off[^]*translate_on/.exec(text)?.[0];
  return hidden === undefined || (name !== undefined && !hidden.includes(name));
}

/** The entries of each instance's map that its unit, or its component, has no place for. */
export function* strayEntries(kind: ListKind, code: OwnCode): Iterable<Report> {
  for (const instance of code.instances()) {
    if (soundInstances[kind].has(instance)) continue;
    const reports = [...strayEntriesOf(instance, kind, code)];
    if (reports.length === 0) soundInstances[kind].add(instance);
    yield* reports;
  }
}

/** An instance outlasts an edit only if neither its own text nor its unit's has changed. */
const soundInstances = { port: new WeakSet<WrittenInstance>(), generic: new WeakSet<WrittenInstance>() };

function* strayEntriesOf(instance: WrittenInstance, kind: ListKind, code: OwnCode): Iterable<Report> {
  const entries = mapOf(instance, kind);
  if (entries.length === 0) return;
  const module = instance.module();
  const component = instance instanceof VhdlInstance ? instance.component?.node : undefined;
  const declared = component
    ? namesOf(kind === "port" ? component.ports : component.generics).map(({ text }) => unescaped(text))
    : declaredBy(module, kind, code);
  if (!declared) return;
  const hasCase = isVerilogInstance(instance) && (isVerilog(module) || module.origin.kind === "primitive");
  const keyOf = (name: string): string => (hasCase ? name : name.toLowerCase());
  const known = new Set(declared.map(keyOf));
  const taken = new Set(entries.map(({ name }) => keyOf(name ?? "")));
  const noun = kind === "generic" && !component && isVerilog(module) ? "parameter" : kind;
  const owner = component ? `The component '${component.name.text}'` : `'${module.name}'`;
  const place = component ? spanOf(component.name) : module.span;
  for (const [position, { name, span, converted, isEmpty }] of entries.entries()) {
    const isStray =
      name === undefined
        ? position >= declared.length && !isEmpty
        : !known.has(keyOf(name)) && !known.has(keyOf(converted ?? name));
    if (!isStray) continue;
    const free = declared.filter((each) => !taken.has(keyOf(each)));
    const meant = name === undefined ? undefined : nearestSpelling(name, free);
    const isCertain = component !== undefined || isCertainlyLacking(name, module, code);
    const lack = name === undefined ? `has only ${counted(declared.length, noun)}` : `has no ${noun} '${name}'`;
    const rest = name !== undefined && free.length > 0 ? ` Not yet named: ${listed(free.map(quoted))}.` : "";
    yield {
      span,
      message: `${owner} ${lack}${isCertain ? ", so synthesis stops" : ", as far as is known"}.${didYouMean(meant) || rest}`,
      severity: isCertain ? "error" : "warning",
      related: place ? [{ span: place, message: "It is declared here" }] : [],
      fixes: meant === undefined || isImplicit(span, instance, code) ? [] : [replaceWith(span, meant)],
    };
    if (name === undefined) break;
  }
}

/** SystemVerilog's `.name` also names the signal, so it cannot just be renamed. */
function isImplicit(span: Span, instance: WrittenInstance, code: OwnCode): boolean {
  return isVerilogInstance(instance) && !/^\s*\(/.test(code.textOf({ ...span, start: span.end, end: span.end + 200 }));
}
