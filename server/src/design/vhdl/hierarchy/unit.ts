import type { BlockConfiguration } from "../../../syntax/vhdl/tree/declarations";
import { rootName, spanOf } from "../../../syntax/vhdl/tree/expressions";
import type { Configuration, Entity } from "../../../syntax/vhdl/tree/units";
import { lazy, memoize } from "../../../text/memo";
import type { Span } from "../../../text/span";
import type { Module } from "../../model/module";
import { ModuleCache } from "../../model/module-cache";
import type { Elaboration, Unit } from "../../model/unit";
import { keyOfName, type Located } from "../libraries";
import type { Entry } from "../names/environment";
import { type Actual, type Actuals, namesOf } from "../names/generics";
import { keyOfType, keyOfValue } from "../values/keys";
import { typeOfShape } from "../values/shapes";
import { isConstrained, type Type } from "../values/types";
import { attempt } from "../values/unevaluable";
import { VhdlModule } from "./module";
import { spelling } from "./signal";

/** How one VHDL unit instantiates another, with values that need no translation. */
export interface Binding {
  readonly actuals: Actuals;
  readonly architecture?: string;
  readonly configuration?: BlockConfiguration;
  /** The type of what is connected to a port. */
  actualType(key: string, position: number): Type | undefined;
}

export const unitOfEntity = memoize((entity: Located<Entity>): VhdlUnit => new VhdlUnit(entity));

export function unitOfConfiguration(located: Located<Configuration>): VhdlUnit | undefined {
  const entity = located.libraries.find("entity", located.node.entity.key, located.library);
  return entity && configuredUnits(located)(entity);
}

/** By the entity too, which may be edited while its configuration stays. */
const configuredUnits = memoize(({ node }: Located<Configuration>) =>
  memoize((entity: Located<Entity>) => new VhdlUnit(entity, node.block)),
);

/** An entity, alone or under a configuration. */
export class VhdlUnit implements Unit {
  readonly name: string;
  readonly span: Span;
  private readonly modules: ModuleCache;
  private readonly identities = new WeakMap<object, number>();
  private identityCount = 0;

  constructor(
    readonly entity: Located<Entity>,
    private readonly configuration?: BlockConfiguration,
  ) {
    this.modules = new ModuleCache(entity.libraries.context.binder);
    this.name = spelling(entity.node.name);
    this.span = spanOf(entity.node.name);
  }

  elaborate({ parameters, actualShape }: Elaboration): Module {
    const generics = namesOf(this.entity.node.generics);
    const ports = namesOf(this.entity.node.ports);
    const actuals = new Map<string, Actual>();
    for (const parameter of parameters) {
      const key = typeof parameter.key === "number" ? generics[parameter.key]?.key : keyOfName(parameter.key);
      if (key) actuals.set(key, { kind: "foreign", value: () => parameter.value() });
    }
    const actualType = (key: string, position: number): Type | undefined => {
      const shape = actualShape?.(ports[position]?.text ?? key, position);
      return shape && typeOfShape(shape);
    };
    return this.bind({ actuals, actualType });
  }

  /** The same module for the same architecture, generics and port bounds. */
  bind(binding: Binding): Module {
    const configuration = binding.configuration ?? this.configuration;
    const architecture = binding.architecture ?? (configuration && rootName(configuration.target)?.key);
    const module = new VhdlModule(this.entity, { ...binding, architecture, configuration });
    const generics = namesOf(this.entity.node.generics).flatMap(({ key }) => module.environment.own(key));
    const openPorts = module.ports.filter((_, position) => !isConstrained(module.declaredPortType(position)));
    const key = [
      module.architecture ? this.identityOf(module.architecture) : architecture,
      configuration && this.identityOf(configuration),
      ...generics.map((entry) => this.keyOfEntry(entry)),
      ...openPorts.map((port) => keyOfType(port.type())),
    ].join(";");
    return this.modules.getOrAdd(key, () => plainModule(module));
  }

  private keyOfEntry(entry: Entry): string {
    if (entry.kind === "object") return keyOfValue(entry.read());
    if (entry.kind === "type") return keyOfType(entry.type());
    return String(this.identityOf(entry.kind === "package" ? attempt<object>(entry.environment, () => this) : entry));
  }

  private identityOf(object: object): number {
    if (!this.identities.has(object)) this.identities.set(object, this.identityCount++);
    return this.identities.get(object) as number;
  }
}

/** With every property its own, so that a copy made by spreading it is whole. */
function plainModule(module: VhdlModule): Module {
  const { name, span, origin, portsUnknown, parameters, ports, body } = module;
  const attributes = lazy(() => module.attributes);
  return {
    name,
    span,
    origin,
    portsUnknown,
    parameters,
    ports,
    body,
    get attributes() {
      return attributes();
    },
  };
}
