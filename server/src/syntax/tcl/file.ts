import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { changeBetween } from "../../text/text-change";
import { type KnownCommands, parseTcl } from "./parser";
import type { TclCommand, TclScript } from "./tree";

/** The version of each file that was parsed last, for as long as something else holds it. */
const latestVersions = new Map<string, WeakRef<SourceFile>>();

/** After an edit, the commands that it left alone are not parsed again until their words are wanted. */
export const parseTclFile = memoize((source: SourceFile): TclScript => {
  const earlier = latestVersions.get(source.path)?.deref();
  const script = parseTcl(source.text, undefined, earlier && commandsKeptFrom(earlier, source.text));
  latestVersions.set(source.path, new WeakRef(source));
  return script;
});

function commandsKeptFrom(earlier: SourceFile, text: string): KnownCommands {
  const { commands } = parseTclFile(earlier);
  const change = changeBetween(earlier.text, text);
  let index = 0;
  return (start) => {
    const isAfter = start >= change.oldEnd + change.growth;
    const shift = isAfter ? change.growth : 0;
    while (index < commands.length && (commands[index] as TclCommand).start < start - shift) index++;
    const command = commands[index];
    if (command?.start !== start - shift || command.error || !(isAfter || command.end < change.start)) return undefined;
    const isInPlace = shift === 0 && !(command instanceof UnparsedCommand);
    return isInPlace ? command : new UnparsedCommand(text, start, command.end + shift);
  };
}

class UnparsedCommand implements TclCommand {
  readonly error = undefined;
  private parsed: TclCommand | undefined;

  constructor(
    private readonly text: string,
    readonly start: number,
    readonly end: number,
  ) {}

  get words(): TclCommand["words"] {
    return (this.parsed ??= parseTcl(this.text, this).commands[0] as TclCommand).words;
  }
}
