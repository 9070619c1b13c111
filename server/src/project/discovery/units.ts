import type { UnitOutline } from "../../syntax/outline";
import { outlineVerilog } from "../../syntax/verilog/outline";
import { outlineVhdl } from "../../syntax/vhdl/outline";
import { groupBy } from "../../text/collections";
import { fileKindOf } from "../../text/file-kind";
import type { Files } from "../../text/files";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { commonFolder } from "../paths";

/** A unit of an HDL file. Discovery ignores case, so `key`, `ports` and `uses` are in lower case. */
export interface FoundUnit {
  readonly kind: UnitOutline["kind"];
  readonly name: string;
  readonly key: string;
  readonly path: string;
  readonly ports: ReadonlySet<string>;
  readonly uses: readonly string[];
  /** It has no ports, and waits or ends a simulation. */
  readonly simulates: boolean;
}

const SIMULATION = /\$(finish|stop|dumpvars|monitor)\b|\bwait\s+for\b|\bafter\s+\w|\b(always|forever)\s*#/i;
const BENCH_FOLDER = /\/(tb|tbs|sim([_-]\w+)?|sims|simulation|tests?|test_?bench(es)?|bench|dv|formal|verif\w*)\//i;

const unitsOf = memoize((source: SourceFile): FoundUnit[] => {
  const { path, text } = source;
  const { units } = fileKindOf(path) === "vhdl" ? outlineVhdl(source) : outlineVerilog(source);
  const lower = (name: string): string => name.toLowerCase();
  return units.map(({ kind, name, ports, uses }) => ({
    kind,
    name,
    key: lower(name),
    path,
    ports: new Set(ports.map(lower)),
    uses: uses.map(lower),
    simulates: ports.length === 0 && (kind === "entity" || kind === "module") && SIMULATION.test(text),
  }));
});

export function unitsIn(path: string, files: Files): readonly FoundUnit[] {
  const source = files.source(path);
  return source ? unitsOf(source) : [];
}

/** Most edits change neither a unit's name, nor its ports, nor what it instantiates. */
export function haveSameUnits(before: SourceFile, after: SourceFile): boolean {
  const describe = (source: SourceFile): string =>
    JSON.stringify(unitsOf(source).map((unit) => ({ ...unit, ports: [...unit.ports] })));
  return describe(before) === describe(after);
}

/** A remembered unit may come from an earlier text of its file. */
export function isSameUnit(a: FoundUnit | undefined, b: FoundUnit | undefined): boolean {
  return a?.path === b?.path && a?.key === b?.key;
}

export function unitsByName(paths: readonly string[], files: Files): Map<string, FoundUnit[]> {
  return groupBy(
    paths.flatMap((path) => unitsIn(path, files)),
    ({ key }) => key,
  );
}

export function isDesignUnit({ kind }: FoundUnit): boolean {
  return kind === "entity" || kind === "module";
}

export function isSecondaryUnit({ kind }: FoundUnit): boolean {
  return kind === "architecture" || kind === "package-body";
}

/** Whether the way from a folder down to a file passes a folder of tests. */
export function isInBenchFolder(path: string, from: string): boolean {
  return BENCH_FOLDER.test(path.slice(commonFolder(from, path).length));
}
