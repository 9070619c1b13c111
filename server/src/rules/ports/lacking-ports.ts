import type { ConstraintSet } from "../../constraints/model/constraint-set";
import type { PropertyAssignment } from "../../constraints/model/property";
import { PLACEMENTS, targetsOf } from "../../constraints/model/property-table";
import type { PortObject } from "../../design/model/objects";
import type { PackagePin } from "../../facts/pinouts/types";
import { lazy } from "../../text/memo";
import type { Span } from "../../text/span";
import { listed } from "../../text/wording";
import { bankAssignmentOn, bankAssignments } from "../pins/bank-settings";
import { isWaived, loweredSeverity } from "../pins/design-checks";
import { bitsOfPort, isCountable, wiringOfPort } from "../pins/port-wiring";
import { doubtAboutReading } from "../pins/verdicts";
import type { RuleContext } from "../rule";
import { followsNamedPartner, hiddenSupplierOf, isExempt, type PortProperty } from "./exemptions";

export { loweredSeverity };

const CHECKS = { PACKAGE_PIN: "UCIO-1", IOSTANDARD: "NSTD-1" } as const;

/** A port, some of whose bits lack a property that the bitstream needs. */
export interface LackingPort {
  readonly span: Span;
  readonly bits: readonly PortObject[];
  /** "'led'", or "'led[2]' and 'led[3]'". */
  readonly subject: string;
  readonly isPlural: boolean;
  /** Why the build may succeed all the same. */
  readonly doubt: string | undefined;
}

/** Inputs that nothing reads are left out: synthesis drops them, and the checks never see them. */
export function portsLacking(property: PortProperty, context: RuleContext): LackingPort[] {
  const { design, constraints, project } = context;
  const { top } = design;
  if (!top || project.outOfContext) return [];
  const generalDoubt = lazy(() => doubtAbout(property, context));
  return top.module.ports.flatMap((signal): LackingPort[] => {
    if (!signal.span || !isCountable(signal)) return [];
    const all = bitsOfPort(top)(signal);
    const bits = all.filter(
      (bit) =>
        !hasProperty(bit, property, constraints) &&
        !mayTakeFromBank(bit, property, context) &&
        !isOnDedicatedPin(bit, context) &&
        isNeeded(bit, property, constraints),
    );
    if (bits.length === 0) return [];
    const doubts = bits.map(
      (bit) => hiddenSupplierOf(bit) ?? (mayBeDropped(bit) ? "synthesis may find it unused" : undefined),
    );
    const doubt = generalDoubt() ?? (doubts.includes(undefined) ? undefined : doubts[0]);
    const names = bits.length === all.length ? [signal.name] : bits.map((bit) => bit.name);
    return [
      {
        span: signal.span,
        bits,
        subject: listed(
          names.map((name) => `'${name}'`),
          "and",
          4,
        ),
        isPlural: names.length > 1,
        doubt,
      },
    ];
  });
}

/** Whether the constraints place any port. If not, they are not trying to, and one finding says enough. */
export function placesAnyPort({ properties }: ConstraintSet): boolean {
  return properties.assignmentsOf(...PLACEMENTS).some(mayBeOnPorts);
}

function hasProperty(bit: PortObject, property: PortProperty, { properties }: ConstraintSet): boolean {
  const assignment = properties.get(bit, property);
  // A port that lost its pin to another has a finding of its own.
  if (!assignment)
    return property === "PACKAGE_PIN" && properties.collisions.some(({ latecomer }) => latecomer.port === bit.name);
  return assignment.value !== "";
}

/** Only I/O pins have a standard. A port that does not belong on its pin has a finding of its own. */
function isOnDedicatedPin(bit: PortObject, context: RuleContext): boolean {
  const use = pinOf(bit, context)?.use;
  return use === "transceiver" || use === "processor";
}

function pinOf(bit: PortObject, context: RuleContext): PackagePin | undefined {
  const name = context.constraints.properties.get(bit, "PACKAGE_PIN")?.value;
  return name ? context.pinout().pinout?.pins.get(name.toUpperCase()) : undefined;
}

/** Without a pinout, any placed port may be in the bank. */
function mayTakeFromBank(bit: PortObject, property: PortProperty, context: RuleContext): boolean {
  const { constraints } = context;
  if (![...bankAssignments(constraints).keys()].some(({ name }) => name === property)) return false;
  const placed = [bit, wiringOfPort(bit).pair?.partner ?? bit].find((each) =>
    constraints.properties.get(each, "PACKAGE_PIN"),
  );
  const bank = placed && pinOf(placed, context)?.bank;
  return (
    placed !== undefined && (bank === undefined || bankAssignmentOn(placed, bank, property, constraints) !== undefined)
  );
}

function isNeeded(bit: PortObject, property: PortProperty, constraints: ConstraintSet): boolean {
  if (isWaived(CHECKS[property], [bit.name], constraints)) return false;
  if (isExempt(bit, property, constraints) || followsNamedPartner(bit, property, constraints)) return false;
  return bit.signal.direction !== "in" || wiringOfPort(bit).use() !== "unconnected";
}

function mayBeDropped(bit: PortObject): boolean {
  return bit.signal.direction !== "out" && wiringOfPort(bit).use() !== "used";
}

function doubtAbout(property: PortProperty, context: RuleContext): string | undefined {
  const { project, constraints } = context;
  if (project.mayHaveMoreConstraints) return "another constraint file may supply it";
  const unread = doubtAboutReading(context);
  if (unread !== undefined) return unread;
  const names = property === "PACKAGE_PIN" ? PLACEMENTS : [property];
  const unclear = constraints.properties
    .assignmentsOf(...names)
    .find(
      (each) =>
        !bankAssignments(constraints).has(each) &&
        each.targets.unknown !== undefined &&
        (mayBeOnPorts(each) || !/_X\d+Y\d+$/i.test(each.value ?? "")),
    );
  return unclear && `${unclear.name} is also set on objects that may lead to this port`;
}

function mayBeOnPorts(assignment: PropertyAssignment): boolean {
  const { kinds } = assignment.targets;
  return kinds.length === 0 || kinds.includes("port") || targetsOf(assignment).some((target) => target.kind === "port");
}
