import { type FileKind, fileKindOf, isHdl } from "../../text/file-kind";
import type { Report } from "../../text/finding";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { defineRule, type RuleContext } from "../rule";

const READ_AS_BYTES = /\.(?:tcl|f|prj)$/i;
const VHDL_NO_BREAK_SPACE = /--.*|\/\*[^]*?(?:\*\/|$)|"[^"\r\n]*"|\u00a0/g;

export const fileEncoding = defineRule({
  id: "file-encoding",
  severity: "warning",
  vendorIds: [],
  summary: "A file is binary, or is saved in a form that the build tools stumble on.",
  explanation: `Build tools read HDL, UCF and PCF as plain bytes. UTF-16 puts a zero beside every letter, a byte-order mark
can count as part of the first word, and where lines end in CR alone the first comment can swallow the rest of the file.
Save the file as UTF-8 without a mark, with LF or CRLF line ends. For XDC and Tcl, see \`constraint-encoding\`.`,
  examples: {
    wrong: `
      //- pins.pcf
      \ufeffset_io led 11`,
    right: `
      //- pins.pcf
      set_io led 11`,
  },
  *check(context) {
    const { project, design, files } = context;
    const used = new Set(design.usedFiles());
    const hdl = project.inputs.sources.filter(({ kind }) => isHdl(kind));
    const includes = [...used].filter((path) => fileKindOf(path) === "verilog-header");
    const paths = new Set([...[...project.constraints, ...hdl].map(({ path }) => path), ...includes]);
    const list = project.file !== undefined && READ_AS_BYTES.test(project.file) && files.source(project.file);
    if (list) yield* listReports(list);
    for (const path of paths) {
      const source = files.source(path);
      const kind = fileKindOf(path);
      if (source?.encoding === "binary" && source.text === "") yield binaryReport(source, isHdl(kind));
      else if (source && (used.has(path) || !isHdl(kind))) yield* formReports(source, kind, context);
    }
  },
});

/** A binary source may be encrypted in a way that the vendor's tool reads. */
function binaryReport(source: SourceFile, mayBeEncrypted: boolean): Report {
  return {
    span: source.span(0, 0),
    severity: mayBeEncrypted ? "warning" : "error",
    message:
      "This file holds binary data, not text, so nothing in it is read. Restore it, or take it out of the design.",
  };
}

function* listReports(source: SourceFile): Iterable<Report> {
  const form = source.encoding.startsWith("utf-16")
    ? "is saved as UTF-16"
    : source.hasByteOrderMark && "starts with a byte-order mark";
  const message = `This file ${form}, which the tool that reads it may stumble on. Save it as UTF-8 without a mark.`;
  if (form) yield { span: source.lineSpan(0), message };
}

/** VHDL allows a no-break space as one byte of Latin-1. In UTF-8 it is two, of which the first is a letter. */
const noBreakSpaceIn = memoize(({ text, encoding }: SourceFile): number | undefined =>
  encoding === "utf-8" && text.includes("\u00a0")
    ? [...text.matchAll(VHDL_NO_BREAK_SPACE)].find(([found]) => found === "\u00a0")?.index
    : undefined,
);

const hasOnlyCarriageReturns = memoize(({ text }: SourceFile) => !text.includes("\n") && /\r\s*\S/.test(text));

function* formReports(source: SourceFile, kind: FileKind | undefined, { constraints }: RuleContext): Iterable<Report> {
  if (kind === undefined || kind === "xdc" || kind === "tcl") return;
  const isVivado = constraints.tool === "vivado";
  const tool = { vivado: "Vivado", ise: "ISE", nextpnr: isHdl(kind) ? "Yosys" : "nextpnr" }[constraints.tool];
  const report = (message: string): Report => ({ span: source.lineSpan(0), message });
  const advice = "Save the file as UTF-8 without a byte-order mark.";
  if (source.encoding.startsWith("utf-16"))
    yield report(`This file is saved as UTF-16, which ${tool} is unlikely to decode. ${advice}`);
  else if (source.hasByteOrderMark && !isVivado)
    yield report(
      `This file starts with a byte-order mark, which ${tool} may read as part of the first word. ${advice}`,
    );
  const at = kind === "vhdl" ? noBreakSpaceIn(source) : undefined;
  if (at !== undefined) {
    const message = `This is a no-break space (U+00A0), which in UTF-8 ${tool} may read as a letter. Use plain spaces.`;
    yield { span: source.span(at, at + 1), message };
  }
  // VHDL's standard lets CR end a line.
  if (kind !== "vhdl" && hasOnlyCarriageReturns(source))
    yield report(`The lines of this file end in CR alone, so ${tool} may read them as one. Save it with LF or CRLF.`);
}
