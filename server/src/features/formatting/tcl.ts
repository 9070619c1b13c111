import { parseTclFile } from "../../syntax/tcl/file";
import { MAX_TCL_NESTING, parseTcl } from "../../syntax/tcl/parser";
import type { TclCommand, TclRange, TclScript, TclWord } from "../../syntax/tcl/tree";
import type { SourceFile } from "../../text/source-file";
import { readCall } from "../cursor/call";
import { bodiesIn, insideOf, tokensIn } from "../cursor/words";
import { type Cell, insideComment, type Row, rowAt } from "./row";

/** A script in braces. The `cases` of a switch are patterns and bodies in turn. */
interface Body {
  readonly script: TclScript;
  readonly range: TclRange;
  readonly isCases?: boolean;
}

export function tclRows(source: SourceFile): Row[] {
  const { text } = source;
  const rows: Row[] = [];
  const add = (row: Row | undefined): void => void (row && rows.push(row));
  const isOneLine = ({ start, end }: TclRange): boolean => end <= source.lineSpan(source.positionAt(start).line).end;

  const visit = ({ commands, comments }: TclScript, depth: number, isCases = false): void => {
    for (const comment of comments) {
      const row = rowAt(source, comment.start, depth);
      const cells = row && isOneLine(comment) ? commentedCells(source, comment) : undefined;
      // Prose outside a body may be laid out by hand.
      add(row && (cells || depth > 0 ? { ...row, cells } : { line: row.line, mayTrim: true }));
    }
    for (const command of commands) {
      if (command.error || /\\[ \t]$/.test(text.slice(command.end - 2, command.end))) continue;
      const row = rowAt(source, command.start, depth);
      const bodies = depth < MAX_TCL_NESTING ? bodiesOf(command, text, isCases) : [];
      if (isOneLine(command)) {
        add(row && { ...row, ...endingOf(source, command), cells: isCases ? undefined : cellsOf(source, command) });
        continue;
      }
      add(row && { ...row, mayTrim: false });
      if (row) for (const next of continuationsOf(source, row, command, bodies)) add(next);
      for (const body of bodies) {
        visit(body.script, depth + 1, body.isCases);
        const closer = body.script.commands.some(({ error }) => error)
          ? undefined
          : rowAt(source, body.range.end, depth);
        add(closer && { ...closer, mayTrim: false });
      }
    }
  };
  visit(parseTclFile(source), 0);
  return [...new Map(rows.map((row) => [row.line, row])).values()].sort((a, b) => a.line - b.line);
}

/** Another command on the line may open a string, in which blanks count. */
function endingOf(source: SourceFile, command: TclCommand): Pick<Row, "mayTrim"> {
  return { mayTrim: /^[ \t]*(?:;[ \t]*(?:#.*)?)?$/.test(restOfLine(source, command.end)) };
}

function restOfLine(source: SourceFile, offset: number): string {
  return source.text.slice(offset, source.lineSpan(source.positionAt(offset).line).end);
}

function bodiesOf({ words }: TclCommand, text: string, isCases: boolean): Body[] {
  const bodyOf = (word: TclWord): Body => ({ script: parseTcl(text, insideOf(word)), range: insideOf(word) });
  const isBraced = (word: TclWord): boolean => word.quoting === "braces" && !word.isExpanded;
  if (isCases) return words.filter((word, index) => index % 2 === 1 && isBraced(word)).map(bodyOf);
  const braced = words.filter(isBraced);
  if (braced.length === 0) return [];
  const call = readCall(words, text);
  // These join their words into one script, so a word alone need not be one.
  if (call.name === "eval" || call.name === "uplevel") return [];
  if (call.name !== "switch") return braced.flatMap((word) => bodiesIn(call, word, text));
  return braced.filter((word) => word === words.at(-1)).map((word) => ({ ...bodyOf(word), isCases: true }));
}

/** Tcl drops the blanks after a backslash and a line end everywhere, so such lines can move with their command. */
function* continuationsOf(source: SourceFile, row: Row, command: TclCommand, bodies: readonly Body[]): Iterable<Row> {
  const indent = source.lineText(row.line).slice(0, row.indent?.length);
  const lastLine = source.positionAt(command.end).line;
  for (let line = row.line + 1; line <= lastLine; line++) {
    const { start } = source.lineSpan(line);
    const isContinued = /(?<!\\)\\$/.test(source.lineText(line - 1).slice(-2));
    const isInBody = bodies.some(({ range }) => range.start <= start && start <= range.end);
    if (isContinued && !isInBody && source.text.startsWith(indent, start)) yield { ...row, line, mayTrim: false };
  }
}

function commentedCells(source: SourceFile, comment: TclRange): Cell[] | undefined {
  const inside = insideComment(source.text, comment);
  if (!source.text.startsWith("set_property", inside.start)) return undefined;
  const [command] = parseTcl(source.text, inside).commands;
  return command && !command.error ? cellsOf(source, command) : undefined;
}

/** The cells of `set_property NAME VALUE OBJECTS` or `set_property -dict {…} OBJECTS`, and of a comment after it. */
function cellsOf(source: SourceFile, command: TclCommand): Cell[] | undefined {
  const { text } = source;
  const [head, name, value, objects, extra] = command.words;
  const written = ({ start, end }: TclRange): string => text.slice(start, end);
  if (written(head) !== "set_property" || !name || !value || !objects || extra) return undefined;
  if (!endingOf(source, command).mayTrim) return undefined;
  const cell = ({ start, end }: TclRange, column?: string): Cell => ({ start, end, column });
  const isDict = written(name) === "-dict";
  const settings = isDict
    ? [cell(name, "-dict"), ...dictCells(text, value)]
    : [cell(name, "name"), cell(value, "value")];
  const rest = restOfLine(source, command.end);
  // In `…]; # note` the semicolon stays with the command, and in `…] ;# note` with the comment.
  const end = command.end + (/^;[ \t]+#/.test(rest) ? 1 : 0);
  const comment = rest.includes("#") ? tokensIn(text, { start: end, end: command.end + rest.length }, /[;#].*/g) : [];
  return [
    cell(head),
    ...settings,
    cell({ ...objects, end }, "objects"),
    ...comment.map((each) => cell(each, "comment")),
  ];
}

/** Only a list of plain words is taken apart. */
function dictCells(text: string, dict: TclWord): Cell[] {
  if (!/^\{[^{}"\\\f\v]*\}$/.test(text.slice(dict.start, dict.end))) return [{ start: dict.start, end: dict.end }];
  const pieces = tokensIn(text, dict, /[^ \t]+/g);
  const first = pieces[0]?.text === "{" ? 1 : 0;
  return pieces.map(({ start, end, text: piece }, index) => ({
    start,
    end,
    column: index <= first || piece === "}" ? undefined : "element",
  }));
}
