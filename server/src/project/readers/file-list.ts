import { dirname } from "pathe";
import type { ConstraintFile } from "../../constraints/model/constraint-file";
import type { SourceEntry } from "../../design/model/unit";
import { extensionOf, fileKindOf, isHdl } from "../../text/file-kind";
import type { Problem } from "../../text/finding";
import type { SourceFile } from "../../text/source-file";
import type { Description, Placed, ReaderContext } from "../description";
import { expandGlob } from "../glob";
import { foldersOutwards, pathFrom } from "../paths";
import { assignments, constraintAt, sourceAt } from "./entries";
import { linesOfWords, type Word } from "./words";

/** Reads a simulator's `.f` list, and the lists that it names. */
export function readFileList(source: SourceFile, context: ReaderContext): Description[] {
  const list = new FileList(context);
  list.read(source);
  return [list.describe()];
}

const MOST_LISTS = 500;

class FileList {
  private readonly lists = new Set<string>();
  private readonly sources: Placed<SourceEntry>[] = [];
  private readonly constraints: Placed<ConstraintFile>[] = [];
  private readonly unknownSources: string[] = [];
  private readonly defines: string[] = [];
  private readonly generics: string[] = [];
  private readonly includeDirs: string[] = [];
  private readonly problems: Problem[] = [];
  private top: Description["top"];
  private readonly folders = new Set<string>();
  private library: string | undefined;

  constructor(private readonly context: ReaderContext) {}

  describe(): Description {
    const { top, sources, unknownSources, includeDirs, problems } = this;
    const constraints = this.constraints.length > 0 ? this.constraints : undefined;
    const values = { defines: assignments(this.defines), generics: assignments(this.generics) };
    return { top, sources, constraints, unknownSources, includeDirs, problems, ...values };
  }

  read(source: SourceFile): void {
    if (this.lists.has(source.path)) return;
    this.lists.add(source.path);
    const words = linesOfWords(source).flat().reverse();
    const pathOf = (written: string): string => this.resolve(dirname(source.path), written);
    for (let word = words.pop(); word; word = words.pop()) {
      const { text } = word;
      const [, plusOption, plusValues = ""] = /^\+(incdir|define)\+(.*)/.exec(text) ?? [];
      const argument = /^-(f|F|v|y|I|D|i|d|top|-top|-top-module|makelib|work)$/.test(text) ? words.pop() : undefined;
      const value = argument?.text ?? text.slice(2);
      const values = plusValues.split("+").filter(Boolean);
      if (plusOption === "incdir") for (const folder of values) this.includeDirs.push(pathOf(folder));
      else if (plusOption) for (const define of values) this.defines.push(define);
      else if (/^-(I|i$)/.test(text)) this.includeDirs.push(pathOf(value));
      else if (/^-(D|d$)/.test(text)) this.defines.push(value);
      else if (/^-[Gg]\w+=/.test(text)) this.generics.push(value);
      else if (text === "-makelib" || text === "-work") this.library = value.replace(/^.*\//, "");
      else if (text === "-endlib") this.library = undefined;
      else if (argument && text.includes("top")) this.top = { name: value, span: argument.span };
      else if (argument && text === "-y") this.addFolder(pathOf(value), argument);
      else if (argument) this.addFile(pathOf(value), argument, text !== "-v");
      else if (!/^[-+]/.test(text)) this.addFile(pathOf(text), word, extensionOf(text) === "f");
    }
  }

  private addFolder(folder: string, { span }: Word): void {
    const key = `${this.library} ${folder}`;
    if (this.folders.has(key)) return;
    this.folders.add(key);
    const paths = expandGlob(folder, "*", this.context).filter((path) => isHdl(fileKindOf(path)));
    for (const path of paths) this.sources.push(...sourceAt(path, span));
  }

  private addFile(path: string, { text, span }: Word, isList: boolean): void {
    const list = isList && this.lists.size < MOST_LISTS ? this.context.files.source(path) : undefined;
    if (list) this.read(list);
    else if (isList || (text.includes("$") && !this.context.files.status(path))) {
      const why = text.includes("$")
        ? "depends on an environment variable"
        : this.lists.size < MOST_LISTS
          ? "does not exist"
          : `is past the limit of ${MOST_LISTS} lists`;
      this.unknownSources.push(path);
      this.problems.push({
        rule: "missing-source",
        span,
        message: `'${text}' ${why}, so what it would define is not checked.`,
      });
    } else {
      this.sources.push(...sourceAt(path, span, { library: this.library }));
      this.constraints.push(...constraintAt(path, span));
    }
  }

  /** Tools resolve paths against the folder that they run in, and a leading variable names one: both are usually above. */
  private resolve(folder: string, written: string): string {
    const tail = written.replace(/^\$(\w+|\{\w+\}|\(\w+\))[/\\]/, "");
    const candidates = foldersOutwards(folder, this.context.root).map((base) => pathFrom(base, tail));
    return candidates.find((path) => this.context.files.status(path)) ?? pathFrom(folder, written);
  }
}
