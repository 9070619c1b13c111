import { ENCRYPTED_REASON } from "../../syntax/verilog/preprocess/preprocessor";
import type { ParameterNode, UnitNode } from "../../syntax/verilog/tree";
import { lazy } from "../../text/memo";
import { guardedBody } from "../fault-guard";
import { EMPTY_BODY, type Module, type ModuleOrigin, type Parameter } from "../model/module";
import { ModuleCache } from "../model/module-cache";
import type { Elaboration, Unit } from "../model/unit";
import { elaborateBody } from "./body";
import { declare, type Actual, type DeclarationOptions } from "./constants/declare";
import { attempt, CHEAP_STEPS, giveUp, Unknowable } from "./constants/effort";
import type { Names } from "./constants/names";
import { typeKey, vectorType, type Type } from "./constants/types";
import { convert, fromParameterValue, type Value } from "./constants/values";
import type { InterfaceLink } from "./interfaces";
import type { Library } from "./library";
import { elaboratePorts, type Formal } from "./ports";
import { attributesOf, makeSignal, parameterValueOf } from "./signals";

export interface Override {
  /** A name or a place. A path, such as `u_inner.WIDTH`, is a defparam for an instance further down. */
  readonly key: string | number;
  readonly actual: Actual;
}

/** All that makes one module of a unit differ from another. */
export interface Configuration {
  /** The last one for a parameter wins. */
  readonly overrides: readonly Override[];
  /** What is connected to its interface ports, by their names. */
  readonly links: ReadonlyMap<string, InterfaceLink>;
}

const BLACK_BOX = /^(?:syn_)?black_box$|^blackbox$/i;
const STUB_ITEMS = new Set(["variable", "parameter", "import", "typedef"]);
const FORMALS = new WeakMap<Module, readonly Formal[]>();

let unevaluatedCount = 0;

/** The header's ports, if the module is Verilog. */
export function formalsOf(module: Module): readonly Formal[] | undefined {
  return FORMALS.get(module);
}

export class VerilogUnit implements Unit {
  readonly name: string;
  readonly span: UnitNode["span"];
  /** It declares ports and nothing else. */
  readonly isStub: boolean;
  /** Only then can a port be an interface. */
  readonly hasNamedTypes: boolean;
  private readonly parameters: readonly ParameterNode[];
  private readonly byOverrides: ModuleCache;
  private readonly byValues: ModuleCache;

  constructor(
    readonly node: UnitNode,
    /** The names of its file. */
    readonly home: Names,
    readonly library: Library,
  ) {
    this.byOverrides = new ModuleCache(library.binder);
    this.byValues = new ModuleCache(library.binder);
    this.name = node.name;
    this.span = node.span;
    this.parameters = node.items.filter((item): item is ParameterNode => item.kind === "parameter" && !item.isLocal);
    const portNames = new Set(node.ports.map(({ name }) => name));
    this.hasNamedTypes = node.items.some(
      (item) => item.kind === "variable" && item.type.kind === "named" && portNames.has(item.name),
    );
    this.isStub = node.items.every(
      (item) => STUB_ITEMS.has(item.kind) && (item.kind !== "variable" || (portNames.has(item.name) && !item.value)),
    );
  }

  /** From another language or the project, where the case of names does not count. */
  elaborate({ parameters }: Elaboration): Module {
    const overrides = parameters.map(({ key, value }): Override => {
      const spelt = (test: (name: string) => boolean): string | undefined =>
        this.parameters.find(({ name }) => test(name))?.name;
      const name = spelt((each) => each === key) ?? spelt((each) => each.toLowerCase() === String(key).toLowerCase());
      const actual: Actual = {
        value(as) {
          const own = fromParameterValue(value());
          return as ? { ...convert(own, as), isText: own.isText } : own;
        },
        type: () => giveUp(`the type parameter '${key}' is given a value`),
      };
      return { key: name ?? key, actual };
    });
    return this.configure({ overrides, links: new Map() });
  }

  configure(configuration: Configuration): Module {
    const { overrides, links } = configuration;
    const linkKey = [...links].map(([port, link]) => `${port}=${link.key}`).join();
    // Most instances repeat the overrides of another, which is seen without declaring anything.
    const quickKey = attempt(() => overrides.map(overrideKey).join(), CHEAP_STEPS);
    const open = (): Names => this.open(this.home.child(), overrides, { signalFor: makeSignal });
    const find = (): Module => {
      const scope = open();
      const key = `${this.keyOf(scope, overrides)} ${linkKey}`;
      // A parameter that reads an interface port has failed for now, since the ports are not there yet.
      return this.byValues.getOrAdd(key, () => this.build(this.hasNamedTypes ? open() : scope, configuration));
    };
    return quickKey instanceof Unknowable ? find() : this.byOverrides.getOrAdd(`${quickKey} ${linkKey}`, find);
  }

  /** Declares the unit's items in a scope. */
  open(scope: Names, overrides: readonly Override[], options: DeclarationOptions): Names {
    const actualFor = (parameter: ParameterNode): Actual | undefined => this.overrideOf(parameter, overrides);
    declare(this.node.items, scope, { ...options, actualFor }).incomplete ??= this.node.itemsUnknown;
    return scope;
  }

  /** The same for the same parameter values. An override that is costly to evaluate equals no other. */
  keyOf(scope: Names, overrides: readonly Override[]): string {
    // Defaults follow from the overrides, but an override may repeat a default, so all count.
    const own = this.parameters.map((parameter) => {
      const entity = scope.entities.get(parameter.name);
      const read = (): Value | Type =>
        entity?.kind === "constant" ? entity.value() : entity?.kind === "type" ? entity.type() : giveUp("hidden");
      return cheapKey(read, this.overrideOf(parameter, overrides) !== undefined);
    });
    const deep = overrides.filter(isDeep).map(({ key, actual }) => `${key}=${cheapKey(() => actual.value(), true)}`);
    return [this.name, ...own, ...deep].join();
  }

  private overrideOf(parameter: ParameterNode, overrides: readonly Override[]): Actual | undefined {
    if (parameter.isLocal) return undefined;
    return overrides.findLast(({ key }) =>
      typeof key === "number" ? this.parameters[key] === parameter : key === parameter.name,
    )?.actual;
  }

  private build(scope: Names, { overrides, links }: Configuration): Module {
    const { node } = this;
    const header = elaboratePorts(this, scope, links);
    const origin = this.origin();
    const module: Module = {
      name: node.name,
      span: node.span,
      origin,
      ports: header.formals.flatMap(({ ports }) => ports),
      portsUnknown: header.unknown,
      parameters: this.parameters.flatMap(({ name, span }): Parameter[] => {
        const entity = scope.entities.get(name);
        return entity?.kind === "constant" ? [{ name, span, value: lazy(() => parameterValueOf(entity.value)) }] : [];
      }),
      attributes: attributesOf(node.attributes, scope),
      body: guardedBody(node, () =>
        origin.kind === "black-box" ? EMPTY_BODY : elaborateBody(this, scope, header, overrides.filter(isDeep)),
      ),
    };
    FORMALS.set(module, header.formals);
    return module;
  }

  private origin(): ModuleOrigin {
    const { name, attributes, pragmas, items, itemsUnknown, span } = this.node;
    if (items.some((item) => item.kind === "unknown" && item.reason === ENCRYPTED_REASON)) {
      return { kind: "black-box", cause: "encrypted", reason: `'${name}' is encrypted` };
    }
    if (items.length === 0 && itemsUnknown !== undefined) {
      return { kind: "black-box", cause: "unreadable", reason: itemsUnknown };
    }
    const isMarked =
      attributesOf(attributes, this.home).some(
        (each) => BLACK_BOX.test(each.name) && !/^(?:0|no|false)$/i.test(each.value ?? ""),
      ) ||
      (this.isStub && pragmas.some(({ text }) => /\b(?:syn_)?black_box\b|^attribute\s+box_type\b/i.test(text)));
    if (isMarked) return { kind: "black-box", cause: "ip", reason: `'${name}' is declared as a black box` };
    return { kind: "hdl", language: /\.sv[hp]?$/i.test(span.file) ? "systemverilog" : "verilog" };
  }
}

function isDeep({ key }: Override): boolean {
  return typeof key === "string" && key.includes(".");
}

function valueKey({ type, bits, isText }: Value): string {
  return `${typeKey(type)}${isText ? "t" : ""}${bits.toString(16)}`;
}

/** A wider parameter would keep a carry or a fill that the value alone does not show, so both are in the key. */
function overrideKey({ key, actual }: Override): string {
  const own = actual.value();
  const wide = own.type.kind === "real" ? 0n : actual.value(vectorType(own.type.width + 64)).bits;
  return `${key}=${valueKey(own)}/${wide.toString(16)}`;
}

function cheapKey(read: () => Value | Type, isOverridden: boolean): string {
  const result = attempt(read, CHEAP_STEPS);
  if (!(result instanceof Unknowable)) return "bits" in result ? valueKey(result) : typeKey(result);
  return result.isExhausted && isOverridden ? `#${unevaluatedCount++}` : `?${result.reason}`;
}
