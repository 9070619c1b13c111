import { parse } from "csv-parse/sync";
import type { BankType } from "../../facts/io-standards";
import { type Part, parsePart } from "../../facts/parts";
import type { PinRow } from "../../facts/pinouts/build";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { type Span, startOfFile } from "../../text/span";

export interface PinTable {
  readonly rows: readonly PinRow[];
  /** The part that the file says it is for. */
  readonly stated: { readonly part: Part; readonly span: Span } | undefined;
  readonly listsEveryPin: boolean;
}

/** `fault` completes a sentence that starts with the file's name. */
export interface TableFault {
  readonly fault: string;
  readonly span: Span;
}

interface Columns {
  readonly line: number;
  readonly split: (line: string) => string[];
  readonly pin: number;
  readonly function: number;
  readonly listsEveryPin: boolean;
}

/** The vendor's legal notice comes before the heading, and is far shorter than this. */
const MOST_LINES_BEFORE_HEADING = 300;
const PIN_HEADING = /^pin( number)?$/i;
const FUNCTION_HEADING = /^pin[ _](name|function|description)$/i;
const PIN_NAME = /^[A-Z]{1,2}\d{1,3}$/;
const FUNCTION_NAME = /^[A-Z][\w/.#-]*$/;
/** Borders, notes, the count at the end, and ISE's rows for pads that reach no pin. */
const NOT_A_ROW = /^[\s,;"|]*($|[-+*#`]|total|nopad|unbonded)|total number/i;
const BANK_TYPES: ReadonlyMap<string, BankType> = new Map([
  ["HR", "HR"],
  ["HP", "HP"],
  ["HD", "HD"],
  ["HIGH RANGE", "HR"],
  ["HIGH PERFORMANCE", "HP"],
  ["HIGH DENSITY", "HD"],
]);

/** Reads AMD's package file as text or CSV, Project X-Ray's package_pins.csv, or Vivado's I/O report. */
export const readPinTable = memoize((source: SourceFile): PinTable | TableFault => {
  const columns = findColumns(source);
  if (!columns) {
    const fault =
      "has no heading with the columns 'Pin' and 'Pin Name', so it is not a package file, a package_pins.csv or an I/O report";
    return { fault, span: startOfFile(source.path) };
  }
  const rows = new Map<string, PinRow>();
  for (let line = columns.line + 1; line < source.lineCount; line++) {
    const text = plainLine(source, line);
    if (NOT_A_ROW.test(text)) continue;
    const cells = columns.split(text).map((cell) => cell.toUpperCase());
    const name = cells[columns.pin] ?? "";
    const pinFunction = cells[columns.function] ?? "";
    if (name === "" && pinFunction === "") continue;
    const span = source.lineSpan(line);
    if (!PIN_NAME.test(name) || !FUNCTION_NAME.test(pinFunction))
      return { fault: `does not give a pin and its function on line ${line + 1}`, span };
    if ((rows.get(name)?.function ?? pinFunction) !== pinFunction)
      return { fault: `gives pin ${name} a second function on line ${line + 1}`, span };
    const bankType = cells.map((cell) => BANK_TYPES.get(cell)).findLast(Boolean);
    rows.set(name, { name, function: pinFunction, bankType });
  }
  if (rows.size === 0) return { fault: "lists no pins", span: source.lineSpan(columns.line) };
  return { rows: [...rows.values()], stated: statedPart(source, columns.line), listsEveryPin: columns.listsEveryPin };
});

function findColumns(source: SourceFile): Columns | undefined {
  for (let line = 0; line < Math.min(source.lineCount, MOST_LINES_BEFORE_HEADING); line++) {
    const text = plainLine(source, line);
    if (!/pin[ _](name|function|description)/i.test(text)) continue;
    const delimiter = /[|,;\t]/.exec(text.replace(/^\t+/, ""))?.[0];
    const split = delimiter === undefined ? wordsOf : (row: string): string[] => cellsOf(row, delimiter);
    const headings =
      delimiter === undefined ? (text.match(/pin (?:name|number|description)|\S+/gi) ?? []) : split(text);
    const pin = headings.findIndex((heading) => PIN_HEADING.test(heading));
    const pinFunction = headings.findIndex((heading) => FUNCTION_HEADING.test(heading));
    if (pin >= 0 && pinFunction >= 0)
      return { line, split, pin, function: pinFunction, listsEveryPin: !/pin[ _]function/i.test(text) };
  }
  return undefined;
}

/** A table that was copied from a web page has no-break spaces. */
function plainLine(source: SourceFile, line: number): string {
  return source.lineText(line).replaceAll("\u00a0", " ");
}

function wordsOf(row: string): string[] {
  return row.trim().split(/\s+/);
}

function cellsOf(row: string, delimiter: string): string[] {
  if (!row.includes('"')) return row.split(delimiter).map((cell) => cell.trim());
  try {
    return parse(row, { delimiter, trim: true, relax_quotes: true })[0] ?? [];
  } catch {
    return [];
  }
}

/** A package file names the part in one word, and a report names the device and the package on two lines. */
function statedPart(source: SourceFile, headingLine: number): PinTable["stated"] {
  const preamble = source.text.slice(0, source.lineSpan(headingLine).start);
  const device = /\bDevice(?:\/Package)?[ \t:,;"]+(\w[\w-]*)/i.exec(preamble);
  if (!device) return undefined;
  const [whole, name = ""] = device;
  const housing = /^\W*Package\s*:\s*(\w+)/im.exec(preamble)?.[1] ?? "";
  const part = [name, name + housing].map(parsePart).find((each) => each?.package !== undefined);
  const end = device.index + whole.length;
  return part && { part, span: source.span(end - name.length, end) };
}
