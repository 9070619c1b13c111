import type { CommandHandler } from "../context";
import { createClock, createGeneratedClock } from "./create";
import { isClockSource, selectionOf } from "./sources";

const LEVELS = new Map(Object.entries({ 0: false, zero: false, 1: true, one: true }));

const setCaseAnalysis: CommandHandler = (command, { constraints }, selections) => {
  const level = LEVELS.get(command.text("value")?.toLowerCase() ?? "");
  if (level === undefined || command.call.uncertainty !== undefined) return undefined;
  for (const at of selectionOf(selections, "objects")?.objects.filter(isClockSource) ?? [])
    constraints.clocks.hold(at, level);
  return undefined;
};

const setClockSense: CommandHandler = (command, { constraints }, selections) => {
  const sense = (["positive", "negative"] as const).find((each) => command.has(`-${each}`));
  const passes = command.has("-stop_propagation") ? "none" : sense;
  if (passes === undefined || command.call.uncertainty !== undefined) return undefined;
  const clockNames = selectionOf(selections, "-clocks")?.objects.map(({ name }) => name);
  for (const at of selectionOf(selections, "pins")?.objects.filter(isClockSource) ?? [])
    constraints.clocks.limit({ at, passes, clockNames });
  return undefined;
};

/** The commands that define clocks or steer them. */
export const CLOCK_COMMANDS: Readonly<Record<string, CommandHandler>> = {
  create_clock: createClock,
  create_generated_clock: createGeneratedClock,
  set_case_analysis: setCaseAnalysis,
  set_clock_sense: setClockSense,
};
