import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import type { FileOutline, UnitOutline } from "../outline";
import { SYSTEMVERILOG_KEYWORDS, VERILOG_KEYWORDS } from "./keywords";

const IGNORED = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\r\n]|\\.){0,4096}"|`define\b[^\r\n]*|['\d][\w']*/;
const DIRECTIVE = /`(?:ifn?def|elsif|undef)\s+\w+|`\w+/;
const WORD = /[A-Za-z_$][\w$]*|\\\S+|::|[()[\]{}#;,=.:]/;
const TOKEN = new RegExp(`${IGNORED.source}|(${DIRECTIVE.source}|${WORD.source})`, "g");
const ENCRYPTED = /^[ \t]*(?:`pragma[ \t]+protect[ \t]+begin_protected|`protected\b|XlxV\d)/m;
const DECLARES_NEXT = new Set(["function", "task", "automatic", ":", ".", "::"]);

/** The units of a file, under all preprocessor conditions at once. */
export const outlineVerilog = memoize((file: SourceFile): FileOutline => {
  const scanner = new OutlineScanner(file);
  const units: UnitOutline[] = [];
  for (scanner.next(); scanner.token !== "";) {
    const unit = scanner.unit();
    if (unit) units.push(unit);
    else scanner.next();
  }
  return { units, isEncrypted: ENCRYPTED.test(file.text), hasUnnamedUnit: scanner.hasUnnamedUnit };
});

function isName(token: string): boolean {
  return /^[A-Za-z_\\]/.test(token) && !VERILOG_KEYWORDS.has(token);
}

function plainName(token: string): string {
  return token.startsWith("\\") ? token.slice(1) : token;
}

class OutlineScanner {
  private readonly pattern = new RegExp(TOKEN);
  token = "";
  hasUnnamedUnit = false;
  private previous = "";
  private isDone = false;
  /** Packages that are imported ahead of a unit. */
  private readonly imported = new Set<string>();

  constructor(private readonly file: SourceFile) {}

  next(): string {
    this.previous = this.token;
    while (!this.isDone) {
      const match = this.pattern.exec(this.file.text);
      if (!match) this.isDone = true;
      else if (match[1] !== undefined) return (this.token = match[1]);
    }
    return (this.token = "");
  }

  unit(): UnitOutline | undefined {
    if (this.token === "::") this.imported.add(this.previous);
    const kind = this.token === "macromodule" ? "module" : this.token;
    if (kind !== "module" && kind !== "interface" && kind !== "package") return undefined;
    if (this.previous === "extern" || this.previous === "virtual") return undefined;
    let name = this.next();
    if (name === "automatic" || name === "static") name = this.next();
    this.hasUnnamedUnit ||= name.startsWith("`");
    if (!isName(name) || name === "class") return undefined;
    name = plainName(name);
    const span = this.file.span(this.pattern.lastIndex - name.length, this.pattern.lastIndex);
    const uses = new Set(this.imported);
    const ports = this.header(uses);
    this.body(`end${kind}`, uses);
    return { kind, name, span, ports, uses: [...uses] };
  }

  private header(uses: Set<string>): string[] {
    const ports = new Set<string>();
    let depth = 0;
    let isImport = false;
    let isParameters = false;
    let isDefault = false;
    let candidate = "";
    for (let token = this.next(); token !== "" && token !== "endmodule" && token !== "module"; token = this.next()) {
      if (token === "::") uses.add(this.previous);
      if (token === ";" && !isImport) break;
      if (depth === 1 && /^(?:[,)=]|`els|`endif)/.test(token)) {
        if (candidate !== "" && !isParameters && !isDefault) ports.add(plainName(candidate));
        candidate = "";
        isDefault = token === "=";
      }
      if (depth === 0) isImport = token === "import" || (isImport && token !== ";");
      if (depth === 0 && token === "(") isParameters = this.previous === "#";
      if ("([{".includes(token)) depth++;
      else if (")]}".includes(token)) depth--;
      else if (depth === 1 && isName(token)) candidate = token;
    }
    return [...ports];
  }

  /** An instance is `unit #` or `unit label (`, perhaps with a range after the label. */
  private body(end: string, uses: Set<string>): void {
    let [third, second, first] = ["", "", ""];
    let brackets = 0;
    const use = (name: string, before: string): void => {
      if (isName(name) && !DECLARES_NEXT.has(before) && !SYSTEMVERILOG_KEYWORDS.has(name)) uses.add(plainName(name));
    };
    for (let token = this.token; token !== "" && token !== end && token !== "module"; token = this.next()) {
      if (token === "::") uses.add(this.previous);
      if (token === "[") brackets++;
      else if (token === "]" || (token === ";" && brackets > 0)) brackets = Math.max(0, brackets - 1);
      else if (brackets === 0 && !token.startsWith("`")) {
        if (token === "#") use(first, second);
        else if (token === "(" && isName(first)) use(second, third);
        [third, second, first] = [second, first, token];
      }
    }
  }
}
