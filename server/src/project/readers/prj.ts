import { dirname } from "pathe";
import type { SourceEntry } from "../../design/model/unit";
import { groupBy } from "../../text/collections";
import type { FileKind } from "../../text/file-kind";
import type { SourceFile } from "../../text/source-file";
import type { Description, Placed, ReaderContext } from "../description";
import { findInAnyCase } from "../locate";
import { pathFrom } from "../paths";
import { assignments, sourceAt, unreadable } from "./entries";
import { linesOfWords } from "./words";
import { asBusDelimiter } from "./xise";

const LANGUAGES = new Map<string, FileKind>([
  ["vhdl", "vhdl"],
  ["vhdl2008", "vhdl"],
  ["vhdl2019", "vhdl"],
  ["verilog", "verilog"],
  ["sv", "systemverilog"],
]);

/** Reads the source list of xsim or XST, with the `xsim.ini` or the `.xst` script beside it. */
export function readPrj(source: SourceFile, { files }: ReaderContext): Description[] {
  const folder = dirname(source.path);
  const beside = (path: string): SourceFile | undefined => files.source(findInAnyCase(path, files) ?? path);
  const aliased = aliasedLibraries(beside(`${folder}/xsim.ini`));
  const sources: Placed<SourceEntry>[] = [];
  const defines: string[] = [];
  const includeDirs: string[] = [];
  for (const [language, library, ...words] of linesOfWords(source)) {
    if (!language || language.text === "nosort") continue;
    const kind = LANGUAGES.get(language.text.toLowerCase());
    if (!kind || !library) {
      throw unreadable(
        source,
        "Each line must give a language (vhdl, verilog or sv), a library and files",
        language.span,
      );
    }
    const more = { kind, library: aliased.has(library.text.toLowerCase()) ? undefined : library.text };
    for (let word = words.shift(); word; word = words.shift()) {
      if (/^--?d(efine)?$/.test(word.text)) defines.push(words.shift()?.text ?? "");
      else if (/^--?i(nclude)?$/.test(word.text)) includeDirs.push(pathFrom(folder, words.shift()?.text ?? ""));
      else if (!word.text.startsWith("-")) sources.push(...sourceAt(pathFrom(folder, word.text), word.span, more));
    }
  }
  const script = beside(source.path.replace(/\.prj$/i, ".xst"));
  const options = new Map((script ? linesOfWords(script) : []).map(([name, ...values]) => [name?.text, values]));
  const valuesOf = (name: string): string[] =>
    (options.get(name) ?? []).flatMap(({ text }) => text.match(/[^{}|]+/g) ?? []);
  const [top] = options.get("-top") ?? [];
  return [
    {
      top: top && { name: top.text, span: top.span },
      part: valuesOf("-p")[0],
      sources,
      generics: assignments(valuesOf("-generics")),
      defines: assignments([...defines, ...valuesOf("-define")]),
      includeDirs: [...includeDirs, ...valuesOf("-vlgincdir").map((path) => pathFrom(folder, path))],
      busDelimiter: asBusDelimiter(options.get("-bus_delimiter")?.[0]?.text),
    },
  ];
}

/** Names that xsim.ini maps to one folder are one library, so their units answer to any library name. */
function aliasedLibraries(ini: SourceFile | undefined): Set<string> {
  const mappings = ini?.text.matchAll(/^[ \t]*(\w+)[ \t]*=[ \t]*(\S.*)$/gm) ?? [];
  const byFolder = groupBy(mappings, ([, , path = ""]) => pathFrom("/", path.trim()));
  return new Set(
    [...byFolder.values()].flatMap((names) =>
      names.length > 1 ? names.map(([, name = ""]) => name.toLowerCase()) : [],
    ),
  );
}
