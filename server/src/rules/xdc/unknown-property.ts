import { distance } from "fastest-levenshtein";
import type { ObjectKind } from "../../facts/object-kind";
import { propertyNamed, xdcProperties } from "../../facts/properties";
import { getOrAdd } from "../../text/collections";
import { replaceWith } from "../../text/finding";
import { nearSpellings } from "../../text/spelling";
import { didYouMean } from "../../text/wording";
import { defineRule } from "../rule";
import { xdcAssignments } from "./xdc-assignments";

/** Shorter names are too easily one letter from a real property that the table lacks. */
const SHORTEST_NAME = 4;
/** From this length, a port's property that is two letters off is still surely a misspelling. */
const LONG_NAME = 8;

/** What other tools, and guesses, call Vivado's properties. */
const OTHER_NAMES = new Map([
  ["PIN", "PACKAGE_PIN"],
  ["LOCATION", "PACKAGE_PIN"],
  ["IO_TYPE", "IOSTANDARD"],
  ["IOSTD", "IOSTANDARD"],
  ["SLEW_RATE", "SLEW"],
  ["SLEWRATE", "SLEW"],
  ["DRIVE_STRENGTH", "DRIVE"],
]);

interface Misspelling {
  readonly meant: string;
  readonly isSure: boolean;
}

export const unknownProperty = defineRule({
  id: "unknown-property",
  severity: "error",
  vendorIds: ["Netlist 29-160", "Netlist 29-69"],
  summary: "A property's name is misspelt.",
  explanation: `Vivado skips a property that the object does not have, so a misspelt \`IOSTANDARD\` shows only when the
bitstream is refused. Only near misses of known properties are reported, since Vivado has more properties than any table,
and \`create_property\` adds your own. On a cell, which also has all its primitive's parameters, this is a warning.`,
  examples: {
    wrong: `
      //- pins.xdc
      set_property IOSTANDRD LVCMOS33 [get_ports clk]`,
    right: `
      //- pins.xdc
      set_property IOSTANDARD LVCMOS33 [get_ports clk]`,
  },
  *check({ constraints, files }) {
    const created = new Set(
      constraints.commandsNamed("create_property").map(({ command }) => command.text("name")?.toUpperCase()),
    );
    const strangers = constraints.properties.names().filter((name) => !propertyNamed(name) && !created.has(name));
    const verdicts = new Map<string, readonly Misspelling[]>();
    for (const { assignment, kinds, isCertain } of xdcAssignments(
      constraints,
      constraints.properties.assignmentsOf(...strangers),
    )) {
      const { name, nameSpan: span } = assignment;
      const [found] = getOrAdd(verdicts, `${name} ${kinds.join()}`, () => misspellings(name, kinds));
      if (!found) continue;
      const isError = found.isSure && isCertain;
      const verdict = isError
        ? `There is no property '${name}', so Vivado does not set it.`
        : `'${name}' is not a known property.`;
      const isTyped = files.source(span.file)?.text.slice(span.start, span.end).toUpperCase() === name;
      yield {
        span,
        message: verdict + didYouMean(found.meant),
        severity: isError ? "error" : "warning",
        fixes: isTyped ? [replaceWith(span, found.meant)] : [],
      };
    }
  },
});

function misspellings(name: string, kinds: readonly ObjectKind[]): Misspelling[] {
  const isOnPort = kinds.includes("port");
  const translated = isOnPort ? OTHER_NAMES.get(name) : undefined;
  if (translated) return [{ meant: translated, isSure: false }];
  const candidates = [...xdcProperties().values()]
    .filter(({ on }) => kinds.length === 0 || kinds.some((kind) => on.includes(kind)))
    .map((facts) => facts.name);
  const lastPart = (each: string): string => each.slice(each.lastIndexOf(".") + 1);
  const misfiled = candidates.find((each) => each.startsWith("BITSTREAM.") && lastPart(each) === lastPart(name));
  if (misfiled && kinds.includes("design")) return [{ meant: misfiled, isSure: false }];
  if (name.length < SHORTEST_NAME) return [];
  const isOpenEnded = kinds.length === 0 || kinds.includes("cell");
  return nearSpellings(name, candidates)
    .filter((meant) => withoutDigits(meant) !== withoutDigits(name))
    .flatMap((meant) => {
      const isSlip = distance(name, meant) === 1 || sortedLetters(name) === sortedLetters(meant);
      if (isOpenEnded) return isSlip ? [{ meant, isSure: false }] : [];
      return [{ meant, isSure: isSlip || (isOnPort && name.length >= LONG_NAME) }];
    });
}

/** Names that differ only in a number are usually siblings. */
function withoutDigits(name: string): string {
  return name.replace(/\d+/g, "0");
}

function sortedLetters(name: string): string {
  return name.split("").sort().join("");
}
