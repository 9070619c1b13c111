import type { Parser } from "../parser";
import type { Expression } from "../tree/expressions";

const BITS_OF_DIGIT: Readonly<Record<string, number>> = { b: 1, o: 3, x: 4 };
const TIME_UNITS = new Set(["fs", "ps", "ns", "us", "ms", "sec"]);
/** Few enough digits for a number. Tables of memory contents hold thousands of these. */
const SHORT_HEX = /^[\da-f]{1,13}$/i;
const LONGEST_BIT_STRING = 1 << 20;

export function parseNumber(parser: Parser): Expression {
  const { text, file, start, end } = parser.next();
  const value = numberOf(text.replaceAll("_", ""));
  if (Number.isNaN(value)) parser.report(parser.previous, `'${text}' has a digit that its base does not allow.`);
  if (parser.at("name") && (TIME_UNITS.has(parser.token.key) || !parser.isOnNewLine())) {
    const unit = parser.name();
    return { kind: "physical", value, unit, file, start, end: unit.end };
  }
  return { kind: text.includes(".") ? "real" : "integer", value, file, start, end };
}

function numberOf(text: string): number {
  if (!text.includes("#")) return Number(text);
  const [baseText, digits = "", exponent = ""] = text.split("#");
  const base = Number(baseText);
  const [whole = "", fraction = ""] = digits.split(".");
  const mantissa = [...(whole + fraction)].reduce((sum, digit) => sum * base + parseInt(digit, base), 0);
  return mantissa * base ** (Number(exponent.slice(1)) - fraction.length);
}

export function parseBitString(parser: Parser): Expression {
  const token = parser.next();
  const [, size = "", sign = "", base = "", written = ""] = /^(\d*)([us]?)(\w)"(.*)"$/i.exec(token.text) ?? [];
  const digits = written.replaceAll("_", "");
  const width = BITS_OF_DIGIT[base.toLowerCase()];
  if (!width && !/^\d*$/.test(digits)) parser.fail(token, "A decimal bit string can hold only digits.");
  if (Number(size) > LONGEST_BIT_STRING)
    parser.fail(token, `A bit string of over ${LONGEST_BIT_STRING} bits is not read.`);
  let value = width ? expand(digits, width) : BigInt(digits).toString(2);
  if (size !== "") {
    const fill = sign.toLowerCase() === "s" ? (value[0] ?? "0") : "0";
    value = value.padStart(Number(size), fill);
    value = value.slice(value.length - Number(size));
  }
  return { kind: "string", value, file: token.file, start: token.start, end: token.end };
}

function expand(digits: string, width: number): string {
  if (width === 1) return digits;
  if (width === 4 && SHORT_HEX.test(digits))
    return parseInt(digits, 16)
      .toString(2)
      .padStart(4 * digits.length, "0");
  let bits = "";
  for (const digit of digits) {
    const value = parseInt(digit, 2 ** width);
    bits += Number.isNaN(value) ? digit.repeat(width) : value.toString(2).padStart(width, "0");
  }
  return bits;
}
