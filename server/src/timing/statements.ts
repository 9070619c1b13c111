import { CLOCK_MAKERS } from "../constraints/model/clock-journal";
import type { AppliedCommand, ConstraintSet } from "../constraints/model/constraint-set";
import { keptAcrossEdits } from "../constraints/model/derived";
import type { Selection } from "../constraints/model/objects";
import { numberIn } from "../constraints/xdc/argument-values";
import type { XdcCommand } from "../constraints/xdc/command";
import { LATE_CORE_FILE } from "../design/ip/constraint-files";
import { memoize } from "../text/memo";
import type { Check, Edge, IoDelay, PathException, PathFilter, TimingException } from "./model";

const PATH_KINDS: Readonly<Record<string, PathException["kind"]>> = {
  set_false_path: "false-path",
  set_max_delay: "max-delay",
  set_min_delay: "min-delay",
  set_multicycle_path: "multicycle",
};

const EXCEPTION_COMMANDS = [...Object.keys(PATH_KINDS), "set_clock_groups"];
const DELAY_COMMANDS = ["set_input_delay", "set_output_delay"];
/** All that the clocks, delays and exceptions come from. */
export const TIMING_COMMANDS = [...CLOCK_MAKERS, ...DELAY_COMMANDS, ...EXCEPTION_COMMANDS];

/** Every exception that was written, in reading order, whether or not it has an effect. */
export const exceptionsOf: (constraints: ConstraintSet) => readonly TimingException[] = keptAcrossEdits(
  (constraints: ConstraintSet) => exceptionsWithCoresOf(constraints).filter(({ isFromCore }) => !isFromCore),
);

/** The same, among those of IP cores' own files. */
export const exceptionsWithCoresOf: (constraints: ConstraintSet) => readonly TimingException[] = keptAcrossEdits(
  (constraints: ConstraintSet) => {
    const exceptionFor = exceptionMakerOf(constraints);
    return commandsWithCoresOf(constraints, EXCEPTION_COMMANDS).map(({ applied, isFromCore }, order) =>
      Object.assign(exceptionFor(applied), { order, isFromCore }),
    );
  },
);

/** A command keeps its exception through edits, and with it all that is known about that. Only its order changes. */
const exceptionMakerOf = keptAcrossEdits(() =>
  memoize((applied: AppliedCommand): TimingException => {
    const { facts, call } = applied.command;
    const base = { order: 0, span: call.span, applied, isFromCore: false };
    const kind = PATH_KINDS[facts.name];
    return kind
      ? { ...base, ...pathArguments(kind, applied) }
      : { ...base, kind: "clock-groups", groups: selectionsOf(applied, "-group") };
  }),
);

/** Every I/O delay that was written, in reading order. */
export const ioDelaysOf: (constraints: ConstraintSet) => readonly IoDelay[] = keptAcrossEdits(
  (constraints: ConstraintSet) => ioDelaysWithCoresOf(constraints).filter(({ isFromCore }) => !isFromCore),
);

/** The same, among those of IP cores' own files. */
export const ioDelaysWithCoresOf: (constraints: ConstraintSet) => readonly IoDelay[] = keptAcrossEdits(
  (constraints: ConstraintSet) =>
    commandsWithCoresOf(constraints, DELAY_COMMANDS).flatMap(({ applied, isFromCore }): IoDelay[] => {
      const { command } = applied;
      const [ports] = selectionsOf(applied, "objects");
      if (!ports) return [];
      return [
        {
          direction: command.facts.name === "set_input_delay" ? "input" : "output",
          ports,
          clock: selectionsOf(applied, "-clock").at(-1),
          clockEdge: command.has("-clock_fall") ? "fall" : "rise",
          bounds: namedOrAll(command, ["min", "max"]),
          transitions: namedOrAll(command, ["rise", "fall"]),
          value: numberOf(command, "delay"),
          isAdded: command.has("-add_delay"),
          span: command.call.span,
          applied,
          isFromCore,
        },
      ];
    }),
);

/** In reading order: the cores' early files, the user's, and the cores' late ones. */
function commandsWithCoresOf(
  constraints: ConstraintSet,
  names: readonly string[],
): { applied: AppliedCommand; isFromCore: boolean }[] {
  const ofCores = constraints.coreCommands.filter(({ command }) => names.includes(command.facts.name));
  const stage = (isLate: boolean): AppliedCommand[] =>
    ofCores.filter(({ file }) => LATE_CORE_FILE.test(file.path) === isLate);
  return [stage(false), constraints.commandsNamed(...names), stage(true)].flatMap((list, index) =>
    list.map((applied) => ({ applied, isFromCore: index !== 1 })),
  );
}

function pathArguments(
  kind: PathException["kind"],
  applied: AppliedCommand,
): Omit<PathException, "order" | "span" | "applied"> {
  const { command } = applied;
  const checks = checksOf(kind, command);
  const transitions = namedOrAll<Edge>(command, ["rise", "fall"]);
  const countsAtStart = command.has("-start") || (!command.has("-end") && !checks.includes("setup"));
  return {
    kind,
    checks,
    from: filtersOf(applied, "from").at(-1),
    through: filtersOf(applied, "through"),
    to: filtersOf(applied, "to").at(-1),
    transition: transitions.length === 1 ? transitions[0] : undefined,
    value: numberOf(command, kind === "multicycle" ? "path_multiplier" : "delay"),
    countedAt: kind !== "multicycle" ? undefined : countsAtStart ? "start" : "end",
    isDatapathOnly: command.has("-datapath_only"),
    resetsPath: command.has("-reset_path"),
  };
}

function checksOf(kind: PathException["kind"], command: XdcCommand): Check[] {
  if (kind === "min-delay") return ["hold"];
  if (kind === "max-delay" || (kind === "multicycle" && !command.has("-hold"))) return ["setup"];
  return namedOrAll(command, ["setup", "hold"]);
}

function filtersOf({ selections }: AppliedCommand, role: "from" | "through" | "to"): PathFilter[] {
  return selections
    .filter(({ argument }) => argument.endsWith(role))
    .map(({ argument, selection }) => ({ selection, edge: /^-(rise|fall)_/.exec(argument)?.[1] as Edge | undefined }));
}

function selectionsOf({ selections }: AppliedCommand, name: string): Selection[] {
  return selections.filter(({ argument }) => argument === name).map(({ selection }) => selection);
}

/** With none of a set of flags, a command means all of them. */
function namedOrAll<T extends string>(command: XdcCommand, names: readonly T[]): T[] {
  const named = names.filter((name) => command.has(`-${name}`));
  return named.length > 0 ? named : [...names];
}

function numberOf(command: XdcCommand, name: string): number | undefined {
  return numberIn(command.text(name) ?? "");
}
