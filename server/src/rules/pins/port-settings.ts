import type { ConstraintSet } from "../../constraints/model/constraint-set";
import type { PropertyAssignment } from "../../constraints/model/property";
import { PLACEMENTS, type Target } from "../../constraints/model/property-table";
import type { Attribute } from "../../design/model/module";
import type { PortObject } from "../../design/model/objects";
import type { Scope } from "../../design/model/scope";
import type { Span } from "../../text/span";
import { wiringOfPort } from "./port-wiring";

/** The value that a port has for a property, and where it was written. */
export interface Setting {
  /** In upper case. `undefined` if it cannot be known, or may not be set at all. */
  readonly value: string | undefined;
  readonly span: Span;
  /** It is a parameter of the port's buffer. Templates fill those in whether or not they apply. */
  readonly isParameter?: boolean;
}

/** Constraints beat attributes, which beat the buffer's parameters. The port beats its net and its buffer. */
export function settingOn(port: PortObject, name: string, constraints: ConstraintSet): Setting | undefined {
  const own = constrained(port, [name], constraints);
  if (own) return own.value === "" ? undefined : own;
  const wiring = wiringOfPort(port);
  const { buffer } = wiring;
  const names = name === "PACKAGE_PIN" ? PLACEMENTS : [name];
  const isOnNets = names.some((each) => constraints.properties.isSetOnAny("net", each));
  const targets: Target[] = isOnNets ? [...wiring.nets()] : [];
  if (buffer) targets.push({ kind: "cell", name: buffer.path });
  for (const target of targets) {
    const setting = constrained(target, names, constraints);
    if (setting && setting.value !== "") return setting;
  }
  return attributed(wiring.attribute(names)) ?? (buffer && parameterOf(buffer, name));
}

export function constrained(
  target: Target,
  names: readonly string[],
  { properties }: ConstraintSet,
): Setting | undefined {
  for (const name of names) {
    const assignment = properties.get(target, name);
    if (assignment) return settingOf(assignment);
  }
  return undefined;
}

export function settingOf(assignment: PropertyAssignment): Setting {
  const value = assignment.uncertainty === undefined ? assignment.value?.toUpperCase() : undefined;
  return { value, span: assignment.valueSpan };
}

export function isTrue(value: string | undefined): boolean {
  return /^(true|yes|on|t|y|1)$/i.test(value ?? "");
}

function attributed(attribute: Attribute | undefined): Setting | undefined {
  return attribute && { value: attribute.value?.toUpperCase(), span: attribute.valueSpan ?? attribute.span };
}

function parameterOf({ module, instance }: Scope, name: string): Setting | undefined {
  const parameter = module.parameters.find((each) => each.name.toUpperCase() === name)?.value();
  if (!parameter || !instance?.span) return undefined;
  const value = parameter.kind === "unknown" ? undefined : String(parameter.value).toUpperCase();
  return value === "DEFAULT" ? undefined : { value, span: instance.span, isParameter: true };
}
