import { CLOCK_COMMANDS } from "./clocks";
import type { CommandHandler } from "./context";
import { QUERY_HANDLERS } from "./queries";
import { setProperty } from "./set-property";

/** A command without a handler is checked against the table and recorded, and has no other effect. */
export const HANDLERS: ReadonlyMap<string, CommandHandler> = new Map(
  Object.entries({ ...QUERY_HANDLERS, ...CLOCK_COMMANDS, set_property: setProperty }),
);
