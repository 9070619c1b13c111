import { primaryClocksOf } from "../../../clocks/core-clocks";
import { isModelledCore, mayDefineClocks, surveyOf } from "../../../clocks/survey";
import { portsOn } from "../../../design/connectivity/nets";
import { constraintFilesOf, type CoreConstraintFile } from "../../../design/ip/constraint-files";
import type { Design } from "../../../design/model/design";
import type { IpCore } from "../../../design/model/module";
import { netObject } from "../../../design/model/objects";
import type { Scope } from "../../../design/model/scope";
import { getOrAdd } from "../../../text/collections";
import { memoize } from "../../../text/memo";
import type { SourceFile } from "../../../text/source-file";
import type { ConstraintFile } from "../../model/constraint-file";
import { ConstraintStore } from "../../model/constraint-store";
import type { ConstraintObject } from "../../model/objects";
import type { PropertyAssignment } from "../../model/property";
import { type ReaderEnvironment, XdcReader } from "../reader";

interface CoreInstance {
  readonly scope: Scope;
  readonly ip: IpCore;
  readonly files: readonly CoreConstraintFile[];
  /** By path. They are the same objects at each reading, as are those of the project's own files. */
  readonly descriptions: Map<string, ConstraintFile>;
}

interface Cache {
  cores?: readonly CoreInstance[];
  /** What the early files say depends on the design alone, so they are read again only when one of them changes. */
  early?: {
    readonly sources: readonly SourceFile[];
    readonly constraints: ConstraintStore;
    readonly assignments: readonly PropertyAssignment[];
  };
}

const cacheOf = memoize((_design: Design): Cache => ({}));

/** Applies what Vivado reads before the user's files: the cores' own XDC or, where that is missing, their settings. */
export function readEarlyCoreFiles(environment: ReaderEnvironment, constraints: ConstraintStore): void {
  const cache = cacheOf(environment.design);
  const cores = coresOf(environment);
  const sources = cores.flatMap((core) => sourcesOf(core, false, environment));
  if (!cache.early || sources.some((source, at) => source !== cache.early?.sources[at])) {
    const early = new ConstraintStore(environment.design);
    for (const core of cores) {
      readCoreFiles(core, false, { ...environment, memory: undefined }, early);
      completeFromSettings(core, early);
    }
    cache.early = { sources, constraints: early, assignments: early.coreAssignments.map(onTopPorts) };
  }
  const { constraints: early, assignments } = cache.early;
  for (const entry of early.clocks.entries) constraints.clocks.enter(entry);
  constraints.readFromCore(() => {
    for (const assignment of assignments) constraints.properties.add(assignment);
    for (const command of early.coreCommands) constraints.commands.push(command);
  });
}

/** Applies the cores' files that need the user's clocks. */
export function readLateCoreFiles(environment: ReaderEnvironment, constraints: ConstraintStore): void {
  for (const core of coresOf(environment)) readCoreFiles(core, true, environment, constraints);
}

/** What a core says of a bidirectional pad, such as a processor's memory pin, belongs to the port that it is wired to. */
function onTopPorts(assignment: PropertyAssignment): PropertyAssignment {
  const objects = assignment.targets.objects.map((pin): ConstraintObject => {
    if (pin.kind !== "pin" || pin.cell.type !== "instance" || pin.port?.direction !== "inout") return pin;
    return portsOn(netObject(pin.cell.inner, pin.port, pin.offset))[0] ?? pin;
  });
  const kinds = [...new Set(objects.map(({ kind }) => kind))];
  return objects.length > 0 ? { ...assignment, targets: { ...assignment.targets, objects, kinds } } : assignment;
}

function coresOf({ design, files }: ReaderEnvironment): readonly CoreInstance[] {
  const filesByCore = new Map<string, CoreConstraintFile[]>();
  return (cacheOf(design).cores ??= surveyOf(design).cores.map(({ scope, ip }) => ({
    scope,
    ip,
    files: getOrAdd(filesByCore, ip.file, () => constraintFilesOf(ip, files)),
    descriptions: new Map(),
  })));
}

function sourcesOf(core: CoreInstance, isLate: boolean, { files }: ReaderEnvironment): SourceFile[] {
  return core.files.filter((file) => file.isLate === isLate).map(({ source }) => files.source(source.path) ?? source);
}

function readCoreFiles(
  core: CoreInstance,
  isLate: boolean,
  environment: ReaderEnvironment,
  constraints: ConstraintStore,
): void {
  const { module } = core.scope;
  // The generated top is a wrapper, and the files are scoped to the one instance in it.
  const inner = module.body().instances.find(({ name }) => name === "inst" || name === "U0");
  const scope = inner ? core.scope.child(inner) : core.scope;
  // In a black box the files find no pins, and the settings say more.
  const isSuperseded = module.origin.kind === "black-box" && core.ip.type === "clk_wiz";
  for (const source of isSuperseded ? [] : sourcesOf(core, isLate, environment)) {
    const file = getOrAdd(core.descriptions, source.path, () => ({
      path: source.path,
      format: "xdc" as const,
      scopedToRef: module.name,
    }));
    constraints.readFromCore(() => new XdcReader(environment, constraints).read(source, file, scope));
  }
}

function completeFromSettings({ scope, ip, files }: CoreInstance, { clocks }: ConstraintStore): void {
  const { origin, name } = scope.module;
  if (!isModelledCore(ip)) {
    if (files.length === 0 && ip.type !== "module_ref" && mayDefineClocks(scope.module))
      clocks.doubt(`the IP core '${name}' has no constraint files here`);
    return;
  }
  const isWizardRead =
    ip.type === "clk_wiz" &&
    origin.kind !== "black-box" &&
    files.some(({ source }) => source.path.endsWith(`${name}.xdc`));
  for (const definition of isWizardRead ? [] : primaryClocksOf(scope, ip)) {
    const stated = clocks.definitionOf(definition.name);
    if (stated?.kind !== "primary" || ip.type === "clk_wiz") clocks.define(definition);
    else if (stated.sources.length === 0) clocks.define({ ...definition, waveform: stated.waveform });
  }
}
