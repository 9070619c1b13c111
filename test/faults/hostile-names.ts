import { parseTclFile } from "../../server/src/syntax/tcl/file";
import { SourceFile } from "../../server/src/text/source-file";
import { projectFile } from "./samples";

/** Legal as escaped identifiers. Read as Tcl or Markdown, each would run or link to `boom`. */
export const NAMES = [
  "name[boom]",
  "name$boom",
  "name;boom",
  "name}[boom]{",
  'name"[boom]"',
  "name\\[boom]",
  "[a](command:boom)",
  "`<img/src=boom>",
  "::boom%0A",
];

export function designWith(names) {
  const ports = names.map((name) => `input \\${name} `).join(", ");
  return { "top.v": `module top(input clk, ${ports}); endmodule\n`, "pins.xdc": "", ...projectFile() };
}

/** The names of the commands that Tcl would run, with `$name` for each variable that it would read. */
export function commandsRunBy(text) {
  const inPart = (part) => {
    if (part.kind === "brackets") return part.commands.flatMap(inCommand);
    return part.kind === "variable" ? [`$${part.name}`] : [];
  };
  const inCommand = ({ words, error }) =>
    error
      ? ["a syntax error"]
      : [text.slice(words[0].start, words[0].end), ...words.flatMap(({ parts }) => parts.flatMap(inPart))];
  return parseTclFile(new SourceFile("/written.xdc", text)).commands.flatMap(inCommand);
}
