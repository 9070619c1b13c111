import type { Clock } from "../../../clocks/clock";
import type { ClockJournal } from "../../model/clock-journal";
import type { PropertyAssignment } from "../../model/property";
import { PropertyTable, type Target } from "../../model/property-table";

const flag = (isSet: boolean): string => (isSet ? "1" : "0");
const isMade = ({ kind }: Clock): boolean => kind === "generated" || kind === "derived";

const PROPERTIES = new Map<string, (clock: Clock) => string | undefined>([
  ["CLASS", () => "clock"],
  ["PERIOD", ({ waveform, isNameGuessed }) => (isNameGuessed ? undefined : waveform?.period.toFixed(3))],
  [
    "WAVEFORM",
    ({ waveform, isNameGuessed }) =>
      isNameGuessed ? undefined : waveform?.edges.map((edge) => edge.toFixed(3)).join(" "),
  ],
  ["IS_GENERATED", (clock) => flag(isMade(clock))],
  ["IS_USER_GENERATED", ({ kind }) => flag(kind === "generated")],
  ["IS_VIRTUAL", ({ kind }) => flag(kind === "virtual")],
  ["IS_PROPAGATED", ({ kind }) => flag(kind !== "virtual")],
  ["MASTER_CLOCK", (clock) => (isMade(clock) ? clock.master?.name : "")],
  ["SOURCE_PINS", ({ sourceNames, definition }) => (definition?.sourcesUnknown ? undefined : sourceNames.join(" "))],
]);

/** Adds the properties that a clock has from its definition, for `get_property` and filters to read. */
export class PropertiesWithClocks extends PropertyTable {
  constructor(private readonly clocks: ClockJournal) {
    super();
  }

  override get(target: Target, name: string): PropertyAssignment | undefined {
    const read = target.kind === "clock" ? PROPERTIES.get(name) : undefined;
    const clock = read && this.clocks.tree().named(target.name);
    const span = clock?.span;
    if (!read || !clock || !span) return super.get(target, name);
    const targets = { objects: [{ kind: "clock", name: clock.name } as const], kinds: [target.kind], span };
    return { name, nameSpan: span, value: read(clock), valueSpan: span, targets, span, origin: "xdc" };
  }
}
