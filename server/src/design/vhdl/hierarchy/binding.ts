import type { UnitReference } from "../../../syntax/vhdl/tree/declarations";
import { type Association, lastName, rootName, spanOf } from "../../../syntax/vhdl/tree/expressions";
import { memoize } from "../../../text/memo";
import type { Module, ParameterValue, Port } from "../../model/module";
import { ModuleCache } from "../../model/module-cache";
import type { Binder, ParameterOverride, Unit, UnitRequest } from "../../model/unit";
import { evaluate } from "../evaluation/expressions";
import type { Environment } from "../names/environment";
import { type Actuals, actualsOf, namesOf } from "../names/generics";
import { libraryOf } from "../names/resolution";
import { keyOfType } from "../values/keys";
import { toParameter } from "../values/parameters";
import { shapeOf } from "../values/shapes";
import { completed, isConstrained, type Type, unknownType } from "../values/types";
import { withDeclaredPorts } from "./black-boxes";
import type { Component } from "./component";
import type { Site } from "./instance";
import { actualTypeOf } from "./port-map";
import { spelling, VhdlPort } from "./signal";
import { unitOfConfiguration, VhdlUnit } from "./unit";

/** The module that an instance stands for. */
export function bindInstance(site: Site): Module {
  const { node, place, component, configuration } = site;
  const { libraries } = place.environment.runtime;
  const { binder } = libraries.context;
  const reference = typeof configuration?.unit === "object" ? configuration.unit : node.unit;
  const name = lastName(reference.name) ?? node.label;
  const request: UnitRequest = {
    name: spelling(name),
    library: libraryOf(reference.name, place.environment),
    from: "vhdl",
  };
  const declared =
    reference.kind === "configuration" ? libraries.find("configuration", name.key, request.library) : undefined;
  const unit =
    configuration?.unit === "open" ? undefined : declared ? unitOfConfiguration(declared) : binder.find(request);
  if (!unit) {
    const ports = component ? declaredPorts(site, component) : connectedPorts(site);
    const make = (): Module => binder.missing(request, ports, component !== undefined);
    return standInsFor(binder)(libraries).getOrAdd(`${name.key}${component ? ":" : "?"}${keyOfPorts(ports)}`, make);
  }
  const module = unit instanceof VhdlUnit ? bindEntity(site, unit, reference) : bindForeign(site, unit);
  if (!component || module.origin.kind !== "black-box" || module.portsUnknown === undefined) return module;
  const ports = declaredPorts(site, component);
  return standInsFor(binder)(module).getOrAdd(keyOfPorts(ports), () => withDeclaredPorts(module, ports));
}

const standInsFor = memoize((binder: Binder) => memoize((_owner: object) => new ModuleCache(binder)));

function keyOfPorts(ports: readonly VhdlPort[]): string {
  return ports.map((port) => `${port.name} ${port.direction} ${keyOfType(port.type())}`).join();
}

function bindEntity(site: Site, unit: VhdlUnit, reference: UnitReference): Module {
  const { node, place, component, configuration } = site;
  const { generics } = unit.entity.node;
  let actuals: Actuals = component?.actuals ?? actualsOf(generics, node.genericMap, place.environment);
  if (configuration?.genericMap) {
    actuals = new Map([...actuals, ...actualsOf(generics, configuration.genericMap, bindingEnvironment(site))]);
  }
  const actualType = (key: string, position: number): Type | undefined => actualTypeOf(site, key, position);
  return unit.bind({
    actuals,
    architecture: reference.architecture?.key,
    configuration: configuration?.inner,
    actualType,
  });
}

/** A binding's maps see the component's generics, and whatever the instance sees. */
function bindingEnvironment({ place, component }: Site): Environment {
  const environment = place.environment.child();
  for (const { key } of namesOf(component?.entry.node.generics ?? [])) {
    environment.declare(key, () => component?.environment.own(key) ?? []);
  }
  return environment;
}

function bindForeign(site: Site, unit: Unit): Module {
  const { node, place, component, configuration } = site;
  const parameters = configuration?.genericMap
    ? mappedParameters(configuration.genericMap, bindingEnvironment(site))
    : component
      ? componentParameters(component, node.genericMap)
      : mappedParameters(node.genericMap ?? [], place.environment);
  const actualShape = (port: string, position: number): Port["shape"] | undefined => {
    const type = actualTypeOf(site, port.toLowerCase(), position);
    return type && shapeOf(type);
  };
  return unit.elaborate({ parameters, actualShape });
}

function mappedParameters(genericMap: readonly Association[], environment: Environment): ParameterOverride[] {
  return genericMap.flatMap(({ formal, actual }, position) => {
    if (actual.kind === "open") return [];
    const value = (): ParameterValue => toParameter(() => evaluate(actual, environment));
    return [{ key: (formal && rootName(formal)?.text) ?? position, value, span: spanOf(actual) }];
  });
}

function componentParameters(
  component: Component,
  genericMap: readonly Association[] | undefined,
): ParameterOverride[] {
  return namesOf(component.entry.node.generics).flatMap((name, position) => {
    const [entry] = component.actuals.has(name.key) ? component.environment.own(name.key) : [];
    if (entry?.kind !== "object") return [];
    const given = genericMap?.find(({ formal }, at) => (formal ? rootName(formal)?.key === name.key : at === position));
    return [{ key: name.text, value: () => toParameter(entry.read), span: spanOf(given?.actual ?? name) }];
  });
}

/** The component's ports, with the bounds that this instance gives them. */
function declaredPorts(site: Site, component: Component): VhdlPort[] {
  const declarations = component.entry.node.ports.flatMap(({ names, mode }) => names.map((name) => ({ name, mode })));
  return declarations.map(({ name, mode }, position) => {
    const port = component.ports[position] as VhdlPort;
    const actual = isConstrained(port.type()) ? undefined : actualTypeOf(site, name.key, position);
    const type = actual && completed(port.type(), actual);
    return type
      ? new VhdlPort(
          name,
          mode,
          () => type,
          () => [],
        )
      : port;
  });
}

/** With no component, all that is known of the ports is what the port map names. */
function connectedPorts(site: Site): VhdlPort[] {
  const names = (site.node.portMap ?? []).flatMap(({ formal }) => (formal && rootName(formal)) ?? []);
  return [...new Map(names.map((name) => [name.key, name])).values()].map((name) => {
    const type = actualTypeOf(site, name.key, -1) ?? unknownType(`nothing declares port '${name.text}'`);
    return new VhdlPort(
      name,
      "inout",
      () => type,
      () => [],
    );
  });
}
