import { basename } from "pathe";
import { pairs } from "../../tcl/builtin";
import { matchesGlob } from "../../tcl/glob";
import type { TclValue } from "../../tcl/value";
import { EMPTY, firstUnknown, listValue, textValue, unknownValue } from "../../tcl/values";
import { type FileKind, fileKindOf, isConstraintFormat } from "../../text/file-kind";
import type { ScriptArguments } from "./arguments";
import { BuildFile, BuildObject, FileSet } from "./build";
import type { ScriptRun } from "./script-run";

interface ScriptCommand {
  /** The options that take a value. */
  readonly valued?: string;
  run(args: ScriptArguments, script: ScriptRun): TclValue | undefined;
}

/** Properties that a script may set in place of a constraint file. */
const CONSTRAINING_PROPERTY = /^(?:package_pin|loc|iostandard|severity|cfgbvs|config_voltage)$/;

function collection(objects: readonly BuildObject[]): TclValue {
  const items = objects.map((object) => textValue(object.name, undefined, object));
  return items.length === 1 && items[0] ? items[0] : listValue(items);
}

function objectsIn(values: readonly TclValue[]): BuildObject[] {
  return values.flatMap((value) =>
    value.tag instanceof BuildObject
      ? [value.tag]
      : value.items().flatMap(({ tag }) => (tag instanceof BuildObject ? [tag] : [])),
  );
}

function matching<T extends BuildObject>(objects: Iterable<T>, patterns: readonly TclValue[]): T[] {
  return [...objects].filter(
    ({ name }) => patterns.length === 0 || patterns.some(({ text }) => matchesGlob(text, name)),
  );
}

function copyOptions(args: ScriptArguments, object: BuildObject, properties: Readonly<Record<string, string>>): void {
  for (const [option, property] of Object.entries(properties)) {
    const value = args.value(option);
    if (value) object.properties.set(property, value);
  }
}

/** Adds the files that the positional arguments name. `kindFor` overrides what the extension says. */
function addFiles(
  args: ScriptArguments,
  script: ScriptRun,
  kindFor: (byExtension: FileKind | undefined) => FileKind | undefined,
): TclValue {
  const { build } = script;
  const named = args.value("fileset");
  if (named?.unknown !== undefined) script.noteSkipped(args.call.span, named.unknown);
  const chosen = named && named.unknown === undefined ? build.fileSet(named.text) : undefined;
  const isForConstraints =
    args.call.name === "read_xdc" || chosen?.name.startsWith("constr") || chosen === build.constraints;
  const added: BuildFile[] = [];
  for (const { path, span } of script.pathsIn(args, isForConstraints)) {
    const kind = kindFor(fileKindOf(path));
    if (!kind) continue;
    const isConstraint = isConstraintFormat(kind) && (kind !== "tcl" || isForConstraints);
    const set =
      chosen && !(isConstraint && chosen === build.sources) ? chosen : isConstraint ? build.constraints : build.sources;
    const file = set.files.get(path) ?? new BuildFile(path, kind, span, args.call.uncertainty !== undefined);
    copyOptions(args, file, { library: "library", ref: "scoped_to_ref", cells: "scoped_to_cells" });
    if (isConstraint && build.isSynthesized) file.properties.set("used_in", textValue("implementation"));
    set.files.set(path, file);
    added.push(file);
  }
  return collection(added);
}

const addByExtension: ScriptCommand = {
  valued: "fileset of_objects copy_to relative_to library name srcset cell",
  run: (args, script) => addFiles(args, script, (kind) => kind),
};

function getFiles(args: ScriptArguments, { build }: ScriptRun): TclValue {
  const owner = args.value("of_objects");
  const unknown = firstUnknown(args.call.args) ?? (args.value("filter") && "it is filtered");
  if (unknown !== undefined) return unknownValue(unknown);
  const sets = owner ? matching(build.fileSets.values(), owner.items()) : [...build.fileSets.values()];
  const files = sets.flatMap((set) => [...set.files.values()]);
  const patterns = args.positionals.flatMap((each) =>
    each.items().map(({ text }) => text.replace(/^(?:\.\.?\/)+/, "")),
  );
  const found = patterns.flatMap((pattern) => {
    const isPlain = !/[*?[\\]/.test(pattern);
    const below = `/${pattern}`;
    const byPath = files.filter(({ name }) =>
      isPlain ? name === pattern || name.endsWith(below) : matchesGlob(pattern, name) || matchesGlob(`*${below}`, name),
    );
    // An imported file is asked for by the place of its copy, which has the same last name.
    const tail = pattern.includes("/") && !basename(pattern).includes("*") ? basename(pattern) : undefined;
    return byPath.length > 0 ? byPath : files.filter(({ name }) => basename(name) === tail);
  });
  return collection(args.positionals.length > 0 ? found : files);
}

function setProperty(args: ScriptArguments, script: ScriptRun): undefined {
  const words = [...args.positionals];
  const dictionary = args.value("dict");
  const take = (option: string): TclValue => args.value(option) ?? words.shift() ?? EMPTY;
  const entries = dictionary
    ? dictionary.unknown === undefined
      ? dictionary.items()
      : []
    : [take("name"), take("value")];
  const settings = pairs(entries, "-dict needs a value for each property");
  const objects = objectsIn([...words, ...args.all("objects")]);
  for (const [name, value] of settings) {
    const property = name.text.toLowerCase();
    if (CONSTRAINING_PROPERTY.test(property)) script.build.mayHaveMoreConstraints = true;
    for (const object of objects) {
      object.properties.set(property, value);
      if (object instanceof FileSet && property === "include_dirs") object.includeDirs = script.resolveAll([value]);
    }
  }
}

function synthesize(args: ScriptArguments, script: ScriptRun): undefined {
  if (args.has("rtl") && !args.value("top")) return;
  if (script.build.isSynthesized && args.call.name === "synth_design") script.finishDesign();
  const { build } = script;
  copyOptions(args, build.sources, { top: "top" });
  copyOptions(args, build.project, { part: "part" });
  copyOptions(args, build.run("impl_1"), { constrset: "constrset" });
  for (const option of ["generic", "verilog_define"]) {
    const words = args.all(option).flatMap((value) => (/^\w+=\S*"/.test(value.text) ? [value] : value.items()));
    if (words.length > 0) build.sources.properties.set(option, listValue(words));
  }
  if (args.value("include_dirs")) build.sources.includeDirs = script.resolveAll(args.all("include_dirs"));
  build.isOutOfContext = args.value("mode")?.text === "out_of_context";
  build.isSynthesized = !args.has("rtl");
}

function generated(what: string): ScriptCommand {
  return {
    valued: "module_name name vendor library version vlnv dir cell",
    run(args, { build }) {
      const name = (args.value("module_name") ?? args.positionals[0])?.text;
      build.unknownSources.add(`the ${what} '${name}', which the script generates`);
      return unknownValue(`Vivado generates the ${what}`);
    },
  };
}

const DESIGN_OPTIONS = "top part constrset mode generic verilog_define include_dirs name";

/** The vendor's commands that say what a design is made of. */
export const SCRIPT_COMMANDS: Readonly<Record<string, ScriptCommand>> = {
  add_files: addByExtension,
  import_files: addByExtension,
  import_ip: addByExtension,
  read_ip: addByExtension,
  read_bd: addByExtension,
  read_checkpoint: addByExtension,
  read_edif: { run: (args, script) => addFiles(args, script, (kind) => kind ?? "edif") },
  read_vhdl: { valued: "library", run: (args, script) => addFiles(args, script, () => "vhdl") },
  read_verilog: {
    valued: "library",
    run: (args, script) =>
      addFiles(args, script, (kind) =>
        args.has("sv") && kind !== "verilog-header" ? "systemverilog" : (kind ?? "verilog"),
      ),
  },
  read_xdc: {
    valued: "ref cells mode",
    run: (args, script) => addFiles(args, script, (kind) => (args.has("unmanaged") ? "tcl" : (kind ?? "xdc"))),
  },
  remove_files: {
    valued: "fileset",
    run(args, script) {
      const files = objectsIn([getFiles(args, script)]);
      for (const set of script.build.fileSets.values()) for (const { name } of files) set.files.delete(name);
      return undefined;
    },
  },
  get_files: { valued: "of_objects filter compile_order used_in", run: getFiles },
  create_ip: generated("IP core"),
  create_bd_design: generated("block design"),
  create_project: {
    valued: "part",
    run(args, script) {
      script.startProject();
      const { project } = script.build;
      const [name, directory = textValue(".")] = args.positionals;
      copyOptions(args, project, { part: "part" });
      if (name) project.properties.set("name", name);
      const [path] = script.resolveAll([listValue([directory])]);
      if (path && directory.unknown === undefined) project.properties.set("directory", textValue(path));
      return collection([project]);
    },
  },
  current_project: { run: (_, { build }) => collection([build.project]) },
  get_projects: { run: (_, { build }) => collection(build.project.text("name") ? [build.project] : []) },
  set_part: { run: ({ positionals: [part = EMPTY] }, { build }) => void build.project.properties.set("part", part) },
  create_fileset: {
    valued: "clone_properties define_from",
    run(args, { build }) {
      const set = build.fileSet(args.positionals[0]?.text ?? "");
      if (args.has("blockset")) build.blocks.push(set);
      return collection([set]);
    },
  },
  get_filesets: {
    valued: "filter of_objects",
    run: ({ positionals }, { build }) => collection(matching(build.fileSets.values(), positionals)),
  },
  current_fileset: {
    run(args, { build }) {
      const [chosen] = args.positionals;
      if (!args.has("constrset")) return collection([args.has("simset") ? build.simulation : build.sources]);
      if (chosen && chosen.unknown === undefined) build.constraints = build.fileSet(chosen.text);
      return collection([build.constraints]);
    },
  },
  create_run: {
    valued: "name part constrset flow strategy report_strategy parent_run",
    run(args, { build }) {
      const run = build.run((args.value("name") ?? args.positionals[0] ?? EMPTY).text);
      copyOptions(args, run, { part: "part", constrset: "constrset" });
      return collection([run]);
    },
  },
  current_run: { run: (args, { build }) => collection([build.run(args.has("synthesis") ? "synth_1" : "impl_1")]) },
  get_runs: {
    valued: "filter of_objects",
    run: ({ positionals }, { build }) => collection(matching(build.runs.values(), positionals)),
  },
  set_property: { valued: "name value objects dict", run: setProperty },
  get_property: {
    run({ positionals: [name = EMPTY, ...objects] }, { build }) {
      const [object] = objectsIn(objects);
      if (/^(?:src|constr)set$/i.test(name.text))
        return collection([/^s/i.test(name.text) ? build.sources : build.constraints]);
      return object?.properties.get(name.text.toLowerCase()) ?? unknownValue(`only Vivado knows '${name.text}'`);
    },
  },
  synth_design: {
    valued: `${DESIGN_OPTIONS} flatten_hierarchy directive fsm_extraction`,
    run: synthesize,
  },
  link_design: { valued: DESIGN_OPTIONS, run: synthesize },
};
