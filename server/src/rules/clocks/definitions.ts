import type { Clock } from "../../clocks/clock";
import type { ClockDefinition } from "../../clocks/definition";
import { CLOCK_MAKERS } from "../../constraints/model/clock-journal";
import type { ConstraintSet } from "../../constraints/model/constraint-set";
import { keptAcrossEdits } from "../../constraints/model/derived";
import type { XdcCommand } from "../../constraints/xdc/command";
import type { RelatedPlace } from "../../text/finding";
import type { Span } from "../../text/span";

/** A definition, with the XDC command in which the user wrote it. */
export interface Written {
  readonly definition: ClockDefinition;
  readonly command: XdcCommand;
}

const commandsBySpan = keptAcrossEdits(
  (constraints: ConstraintSet) =>
    new Map<Span | undefined, XdcCommand>(
      constraints.commandsNamed(...CLOCK_MAKERS).map(({ command }) => [command.call.span, command]),
    ),
);

/** `undefined` for a definition of an IP core or in another format, and for one that may not run. */
export function commandOf(definition: ClockDefinition | undefined, constraints: ConstraintSet): XdcCommand | undefined {
  return definition?.uncertainty === undefined ? commandsBySpan(constraints).get(definition?.span) : undefined;
}

/** The clocks in effect at the end that the user defined in XDC. */
export function writtenClocks(
  constraints: ConstraintSet,
  kind: ClockDefinition["kind"],
): (Written & { clock: Clock })[] {
  const isWritten = (each: ClockDefinition): boolean =>
    each.kind === kind && commandOf(each, constraints) !== undefined;
  if (!constraints.clocks.definitions.some(isWritten)) return [];
  return constraints.clocks.tree().clocks.flatMap((clock) => {
    const { definition } = clock;
    const command = commandOf(definition, constraints);
    return command && definition?.kind === kind ? [{ clock, definition, command }] : [];
  });
}

/** An argument's word, or else the command's name. */
export function wordOf(command: XdcCommand, argument: string): Span {
  return command.get(argument)?.wordSpan ?? command.call.nameSpan;
}

export function whereDefined({ name, span, nameSpan }: Clock | ClockDefinition): RelatedPlace[] {
  return span ? [{ span: nameSpan ?? span, message: `'${name}' is defined here` }] : [];
}
