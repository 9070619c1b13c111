import { getOrAdd } from "../../text/collections";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import type { TclCall } from "../host";
import type { Machine } from "../machine";
import type { TclValue } from "../value";

/** For each run, the abbreviations that have been pointed out in each file. */
const reportedIn = memoize((_machine: Machine) => new Map<SourceFile, Set<string>>());

/** Vivado runs a command whose name is cut short, such as `get_port`. `undefined` if the name is not such a one. */
export function runAbbreviated(call: TclCall, machine: Machine): TclValue | undefined {
  const { host } = machine;
  const { name, nameSpan } = call;
  if (!/^[a-z]+_\w{3,}$/.test(name) || host.isVendorCommand(name) || machine.findProcedure(name)) return undefined;
  const longer = [...host.commandNames()].filter((each) => each.startsWith(name));
  const isPlural = longer.includes(`${name}s`);
  const full = isPlural ? `${name}s` : longer.length === 1 ? longer[0] : undefined;
  const command = full && host.command(full, machine.mode);
  if (!full || !command) return undefined;

  const file = machine.files.findLast(({ path }) => path === nameSpan.file);
  const reported = file && getOrAdd(reportedIn(machine), file, () => new Set());
  if (file && reported && !reported.has(name)) {
    reported.add(name);
    const uses = file.text.matchAll(new RegExp(String.raw`(?<=(?:^|[[;{])[ \t]{0,80})${name}(?![^\s\];])`, "gm"));
    const edits = [...uses].map(({ index }) => ({ span: file.span(index, index + name.length), text: full }));
    host.report({
      rule: "abbreviated-command",
      span: nameSpan,
      severity: isPlural ? "info" : "warning",
      message: `'${name}' is short for '${full}', which works only while no other command of Vivado starts that way. Write it in full.`,
      fixes: edits.length > 0 ? [{ title: `Change to '${full}' throughout the file`, edits }] : [],
    });
  }
  return command({ ...call, name: full });
}
