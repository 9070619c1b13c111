import { dirname } from "pathe";
import type { ConstraintFile } from "../../constraints/model/constraint-file";
import type { SourceEntry } from "../../design/model/unit";
import { groupBy } from "../../text/collections";
import { extensionOf, type FileKind } from "../../text/file-kind";
import { lazy } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import type { Description, Placed, ReaderContext } from "../description";
import { isInside, nearestFirst, pathFrom, stemOf } from "../paths";
import { ProjectError } from "../project";
import { partInCommand } from "../stated-part";
import { treeOf } from "../tree";
import { asList, asTable, spanOfText } from "./data";
import { constraintAt, sourceAt } from "./entries";
import { coreNameIn, parseCore, unversioned } from "./fusesoc-core";

type Table = Readonly<Record<string, unknown>>;
type CoreFinder = (name: string) => SourceFile | undefined;

const OUR_TOOLS = ["vivado", "ise", "icestorm"];
const MOST_DEPENDENCY_DEPTH = 100;

/** One design for each target that builds for an FPGA of ours; failing those, for the default or the first target. */
export function readFuseSocCore(source: SourceFile, context: ReaderContext): Description[] {
  const folder = dirname(source.path);
  const cores = lazy(() => {
    const { others } = treeOf(isInside(folder, context.root) ? context.root : folder, context);
    const paths = others.filter((path) => extensionOf(path) === "core");
    const sources = nearestFirst(paths, folder).flatMap((path) => context.files.source(path) ?? []);
    return groupBy(sources, (core) => coreNameIn(core) ?? `::${stemOf(core.path)}`);
  });
  const targets = Object.entries(asTable(parseCore(source).targets));
  const ours = targets.filter(([, target]) => toolOf(asTable(target)) !== undefined);
  const fallback = ["synth", "default"].flatMap((usual) => targets.filter(([name]) => name === usual));
  return (ours.length > 0 ? ours : [...fallback, ...targets].slice(0, 1)).map(([name, target]) =>
    new TargetReader(name, asTable(target), (core) => cores().get(core)?.[0]).describe(source),
  );
}

function toolOf(target: Table): string | undefined {
  const stated = target.default_tool ?? asTable(target.flow_options).tool ?? target.flow;
  return OUR_TOOLS.find((tool) => (stated === undefined ? tool in asTable(target.tools) : tool === stated));
}

class TargetReader {
  private readonly tool: string;
  private readonly flags: Set<string>;
  private readonly visited = new Set<string>();
  private readonly sources: Placed<SourceEntry>[] = [];
  private readonly constraints: Placed<ConstraintFile>[] = [];
  private readonly unknownSources: string[] = [];
  private readonly includeDirs = new Set<string>();
  private readonly declarations = new Map<string, Table>();
  private readonly generics = new Map<string, string>();
  private readonly defines = new Map<string, string>();
  private mayHaveMoreConstraints = false;

  constructor(
    private readonly name: string,
    private readonly target: Table,
    private readonly findCore: CoreFinder,
  ) {
    this.tool = toolOf(target) ?? "vivado";
    const flags = Object.entries(asTable(target.flags)).filter(([, value]) => value !== false);
    const named = flags.map(([flag, value]) => (value === true ? flag : `${flag}_${String(value)}`));
    this.flags = new Set([`tool_${this.tool}`, `target_${name}`, ...named]);
  }

  describe(source: SourceFile): Description {
    this.addCore(source, this.target, 0);
    const [top] = this.active(this.target.toplevel);
    const from = Math.max(0, source.text.indexOf(`${this.name}:`, source.text.indexOf("\ntargets")));
    const topOffset = Math.max(from, source.text.indexOf("toplevel", from) + "toplevel".length);
    return {
      name: this.name,
      top: top === undefined ? undefined : { name: top.replace(/^.*\./, ""), span: spanOfText(source, top, topOffset) },
      part: partOf({ ...asTable(asTable(this.target.tools)[this.tool]), ...asTable(this.target.flow_options) }),
      sources: this.sources,
      constraints: this.constraints,
      unknownSources: this.unknownSources,
      mayHaveMoreConstraints: this.mayHaveMoreConstraints,
      includeDirs: [...this.includeDirs],
      generics: Object.fromEntries(this.generics),
      defines: Object.fromEntries(this.defines),
    };
  }

  private addCore(source: SourceFile, target: Table, depth: number): void {
    this.visited.add(source.path);
    const core = parseCore(source);
    const filesets = this.listOf(target, "filesets").map((name) => asTable(asTable(core.filesets)[name]));
    for (const name of filesets.flatMap((fileset) => this.listOf(fileset, "depend")))
      this.addDependency(name, depth + 1);
    // A core with a provider names files that FuseSoC would first download.
    if (core.provider !== undefined && depth > 0) this.unknownSources.push(source.path);
    else for (const fileset of filesets) this.addFiles(source, fileset);
    for (const [name, declaration] of Object.entries(asTable(core.parameters)))
      this.declarations.set(name, asTable(declaration));
    for (const parameter of this.listOf(target, "parameters")) this.addParameter(parameter);
    if (asList(target.generate).length > 0) {
      this.unknownSources.push(`what ${source.path} generates`);
      this.mayHaveMoreConstraints = true;
    }
  }

  private addDependency(name: string, depth: number): void {
    const source = depth < MOST_DEPENDENCY_DEPTH ? this.findCore(unversioned(name)) : undefined;
    try {
      if (!source) this.unknownSources.push(`the core ${name}`);
      else if (!this.visited.has(source.path))
        this.addCore(source, asTable(asTable(parseCore(source).targets).default), depth);
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      this.unknownSources.push(`the core ${name}`);
    }
  }

  private addFiles(source: SourceFile, fileset: Table): void {
    for (const item of [...asList(fileset.files), ...asList(fileset.files_append)]) {
      const [key, own] = typeof item === "string" ? [item] : (Object.entries(asTable(item))[0] ?? []);
      const [written] = this.active(key);
      if (written === undefined) continue;
      const settings = { ...fileset, ...asTable(own) };
      const path = pathFrom(dirname(source.path), written);
      const span = spanOfText(source, written);
      const type = String(settings.file_type ?? "");
      if (settings.is_include_file === true) this.includeDirs.add(dirname(path));
      else if (type === "tclSource") this.mayHaveMoreConstraints = true;
      else if (type !== "user") {
        const library = typeof settings.logical_name === "string" ? settings.logical_name : undefined;
        const kind: FileKind | undefined = type.startsWith("systemVerilog") ? "systemverilog" : undefined;
        this.sources.push(...sourceAt(path, span, { library, kind: /\.s?v$/i.test(path) ? kind : undefined }));
        this.constraints.push(...constraintAt(path, span));
      }
    }
  }

  private addParameter(text: string): void {
    const [, name = "", given] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
    const { datatype, paramtype, default: usual } = this.declarations.get(name) ?? {};
    const value = given ?? (usual === undefined || usual === null ? undefined : String(usual));
    if (value === undefined) return;
    const isTrue = /^(true|1)$/i.test(value);
    if (paramtype === "vlogdefine") {
      if (datatype !== "bool" || isTrue) this.defines.set(name, datatype === "bool" ? "1" : value);
    } else if (paramtype === "generic" || paramtype === "vlogparam") {
      const truth = paramtype === "generic" ? String(isTrue) : String(Number(isTrue));
      this.generics.set(
        name,
        datatype === "bool" ? truth : datatype === "str" || datatype === "file" ? `"${value}"` : value,
      );
    }
  }

  private listOf(table: Table, key: string): string[] {
    return [...this.active(table[key]), ...this.active(table[`${key}_append`])];
  }

  /** The strings of a list whose conditions, written `flag ? (text)` or `!flag ? (text)`, hold. */
  private active(value: unknown): string[] {
    return asList(value).flatMap((item) => {
      if (typeof item !== "string") return [];
      const [, not, flag, text] = /^\s*(!?)\s*(\w+)\s*\?\s*\((.*)\)\s*$/.exec(item) ?? [];
      if (flag === undefined) return [item.trim()];
      return this.flags.has(flag) === (not === "") ? this.active(text?.includes("?") ? text : text?.match(/\S+/g)) : [];
    });
  }
}

function partOf({ part, device, package: housing, speed, nextpnr_options: options }: Table): string | undefined {
  if (typeof part === "string") return part;
  if (typeof device === "string" && typeof housing === "string") return `${device}${String(speed ?? "-")}${housing}`;
  return partInCommand(asList(options).join(" "));
}
