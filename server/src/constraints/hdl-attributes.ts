import { DESIGN_LIMITS } from "../design/limits";
import { logicOfModule } from "../design/logic/infer";
import type { Design } from "../design/model/design";
import type { Attribute, Module, Port, Signal } from "../design/model/module";
import { type DesignObject, instanceCell, netObject, portBits, registerCell } from "../design/model/objects";
import type { Scope } from "../design/model/scope";
import { widthOf } from "../design/model/shape";
import { propertyNamed } from "../facts/properties";
import { getOrAdd } from "../text/collections";
import { memoize } from "../text/memo";
import type { Span } from "../text/span";
import { counted } from "../text/wording";
import type { ConstraintSet } from "./model/constraint-set";
import type { PropertyAssignment } from "./model/property";
import { isPlacement } from "./model/property-table";

/** Below the top's ports, attributes reach no more instances and objects than this. Rules still see the rest in the HDL. */
const MOST_VISITS = 20_000;
/** A wider signal is a memory, whose bits are no objects. */
const WIDEST_SIGNAL = 1024;
const ON_REGISTERS = new Set(["LOC", "BEL", "IOB", "ASYNC_REG"]);
const ON_NETS = new Set(["CLOCK_DEDICATED_ROUTE", "DONT_TOUCH", "KEEP", "MARK_DEBUG", "MAX_FANOUT"]);
/** ISE's flags, as the properties that they stand for. */
const SLEW_FLAGS = new Set(["FAST", "SLOW"]);

/** Attributes come first in the reading order, so that a constraint file overrides them. */
export function readHdlAttributes(design: Design, { properties, problems }: ConstraintSet): void {
  const { assignments, stoppedAt } = assignmentsOf(design);
  for (const assignment of assignments) properties.add(assignment);
  if (!stoppedAt) return;
  const message = `Attributes in the HDL reach over ${counted(MOST_VISITS, "instance")}, nets and registers. From here on they are not taken as properties, so filters and the checks of properties miss them.`;
  problems.push({ rule: "design-limit", span: stoppedAt, message });
}

interface Assignments {
  readonly assignments: readonly PropertyAssignment[];
  /** The first attribute or instance that is past the limit. */
  readonly stoppedAt?: Span | undefined;
}

const assignmentsOf = memoize(({ top }: Design): Assignments => {
  if (!top) return { assignments: [] };
  const onPorts = top.module.ports.flatMap((port) => port.attributes.flatMap((each) => onPort(top, port, each)));
  if (top.module.origin.kind !== "hdl") return { assignments: onPorts };
  const { assignments, stoppedAt } = inHierarchy(top);
  return { assignments: onPorts.concat(assignments), stoppedAt };
});

function assign(attribute: Attribute, kind: DesignObject["kind"], objects: DesignObject[]): PropertyAssignment {
  const { name, span, value, valueSpan = span } = attribute;
  const targets = { objects, kinds: [kind], span };
  return { name: name.toUpperCase(), nameSpan: span, value, valueSpan, span, origin: "hdl", targets };
}

function isPropertyOf(kind: DesignObject["kind"], { name }: Attribute): boolean {
  const facts = propertyNamed(name);
  return facts !== undefined && facts.isHdlAttribute && facts.on.includes(kind);
}

function onPort(top: Scope, port: Port, attribute: Attribute): PropertyAssignment[] {
  const flag = attribute.name.toUpperCase();
  if (SLEW_FLAGS.has(flag) && /^(true|yes|1|)$/i.test(attribute.value ?? "unknown"))
    return [{ ...assign(attribute, "port", portBits(top, port)), name: "SLEW", value: flag }];
  if (!isPropertyOf("port", attribute)) return [];
  const bits = portBits(top, port);
  const assignment = assign(attribute, "port", bits);
  if (!isPlacement(assignment)) return [assignment];
  // A bus lists a pin for each bit, from the left.
  const pins = assignment.value?.trim().split(/[\s,]+/) ?? [];
  return bits.map((bit, index) => ({
    ...assign(attribute, "port", [bit]),
    value: pins.length === bits.length ? pins[index] : undefined,
  }));
}

/** Enters only the instances that hold such an attribute, and no IP core. */
function inHierarchy(top: Scope): Assignments {
  const holdsAny = attributeSearch();
  const assignments: PropertyAssignment[] = [];
  const scopes = [top];
  let visits = 0;
  for (const scope of scopes) {
    for (const signal of markedSignalsOf(scope.module)) {
      for (const attribute of signal.attributes) {
        const assignment = onSignal(scope, signal, attribute);
        visits += assignment?.targets.objects.length ?? 0;
        if (visits > MOST_VISITS) return { assignments, stoppedAt: attribute.span };
        if (assignment?.targets.objects.length) assignments.push(assignment);
      }
    }
    for (const instance of scope.module.body().instances) {
      const own = instance.attributes.filter((each) => isPropertyOf("cell", each));
      const isEntered = scope.depth < DESIGN_LIMITS.depth && holdsAny(instance.module(), 0);
      if (own.length === 0 && !isEntered) continue;
      if (++visits > MOST_VISITS) return { assignments, stoppedAt: own[0]?.span ?? instance.span };
      for (const attribute of own) assignments.push(assign(attribute, "cell", [instanceCell(scope.child(instance))]));
      if (isEntered) scopes.push(scope.child(instance));
    }
  }
  return { assignments };
}

/** Looks at each distinct module once, however many instances it has. */
function attributeSearch(): (module: Module, depth: number) => boolean {
  const answers = new Map<Module, boolean>();
  const holdsAny = (module: Module, depth: number): boolean =>
    getOrAdd(answers, module, () => {
      const isPastLimit = depth >= DESIGN_LIMITS.depth || answers.size >= DESIGN_LIMITS.modules;
      if (module.origin.kind !== "hdl" || module.ip || isPastLimit) return false;
      answers.set(module, false);
      return (
        markedSignalsOf(module).length > 0 ||
        module
          .body()
          .instances.some(
            (instance) =>
              instance.attributes.some((each) => isPropertyOf("cell", each)) || holdsAny(instance.module(), depth + 1),
          )
      );
    });
  return holdsAny;
}

const markedSignalsOf = memoize((module: Module): Signal[] =>
  module
    .body()
    .signals.filter(
      (signal) =>
        signal.attributes.some(({ name }) => ON_REGISTERS.has(name.toUpperCase()) || ON_NETS.has(name.toUpperCase())) &&
        widthOf(signal.shape) <= WIDEST_SIGNAL,
    ),
);

function onSignal(scope: Scope, signal: Signal, attribute: Attribute): PropertyAssignment | undefined {
  const name = attribute.name.toUpperCase();
  if (ON_NETS.has(name)) {
    const nets = Array.from({ length: widthOf(signal.shape) }, (_, offset) => netObject(scope, signal, offset));
    return assign(attribute, "net", nets);
  }
  // A LOC that names no site is meant for the pad on the signal's net.
  if (!ON_REGISTERS.has(name) || (name === "LOC" && !/_X\d+Y\d+$/i.test(attribute.value ?? ""))) return undefined;
  const cells = logicOfModule(scope.module)
    .registers.filter(({ target, isAddressed }) => target.signal === signal && !isAddressed)
    .flatMap((register) => {
      const { offset, width } = register.target;
      return Array.from({ length: width }, (_, bit) => registerCell(scope, register, offset + bit));
    });
  return assign(attribute, "cell", cells);
}
