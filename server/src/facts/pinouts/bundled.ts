import type { Assets } from "../../text/assets";
import { getOrAdd } from "../../text/collections";
import { memoize } from "../../text/memo";
import type { Part } from "../parts";
import { loadZipReader } from "../zip";
import { buildPinout } from "./build";
import { pinoutNameOf, tableNameOf } from "./table-name";
import type { Pinout } from "./types";

const BUNDLED_SERIES = new Set(["7-series", "spartan6", "virtex5", "virtex6", "ice40"]);

const loaded = memoize<Assets, Map<string, Pinout | undefined>>(() => new Map());

/** The table that ships with the product. Only this part's entry of the archive is inflated. */
export function bundledPinout(part: Part, assets: Assets): Pinout | undefined {
  const table = tableNameOf(part);
  if (table === undefined || !BUNDLED_SERIES.has(part.series)) return undefined;
  return getOrAdd(loaded(assets), pinoutNameOf(part), () => {
    const { strFromU8, unzipSync } = loadZipReader();
    const bytes = unzipSync(assets.read("pinouts.zip"), { filter: ({ name }) => name === table })[table];
    return bytes && readTable(strFromU8(bytes), part);
  });
}

/** Each line is a function and its pins. A line that starts with `?` says why the table is in doubt. */
function readTable(text: string, part: Part): Pinout {
  const lines = text.split("\n");
  const doubt = lines[0]?.startsWith("?") ? lines.shift()?.slice(1) : undefined;
  const rows = lines.flatMap((line) => {
    const [pinFunction = "", ...names] = line.split(" ");
    return names.map((name) => ({ name, function: pinFunction }));
  });
  const isIce40 = part.family === "ice40";
  const origin = `the bundled table, from ${isIce40 ? "Project IceStorm" : "KiCad's symbols"}`;
  return buildPinout(part, rows, { origin, listsEveryPin: !isIce40, doubt });
}
