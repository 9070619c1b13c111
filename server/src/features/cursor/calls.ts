import { parseTclFile } from "../../syntax/tcl/file";
import { MAX_TCL_NESTING } from "../../syntax/tcl/parser";
import type { TclScript } from "../../syntax/tcl/tree";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { type Call, readCall } from "./call";
import { bodiesIn, substitutionsIn } from "./words";

/** Every command written in a file, with those in brackets, bodies and conditions, each before those within it. */
export const callsIn = memoize((source: SourceFile): readonly Call[] => {
  const { text } = source;
  const calls: Call[] = [];
  const visit = (script: TclScript, depth: number, outer?: Call["outer"]): void => {
    if (depth > MAX_TCL_NESTING) return;
    for (const { words } of script.commands) {
      const call = readCall(words, text, outer);
      calls.push(call);
      for (const argument of call.args) {
        if (!argument.value) continue;
        for (const body of bodiesIn(call, argument.value, text)) visit(body.script, depth + 1);
        for (const part of substitutionsIn(call, argument.value, text))
          if (part.kind === "brackets") visit(part, depth + 1, { call, argument });
      }
    }
  };
  visit(parseTclFile(source), 0);
  return calls;
});
