import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decode } from "../../server/src/text/decode";
import { MemoryFileSystem } from "../../server/src/text/memory-file-system";
import { Workspace } from "../../server/src/workspace/workspace";
import { analyse, applyFix, assets } from "../support/fixture";
import { SAMPLES } from "./samples";

const FORMS = {
  "UTF-8": { comment: "größe 时钟 😀" },
  "UTF-8 with a mark": { addBOM: true },
  "UTF-16LE": { encoding: "utf-16le", addBOM: true, comment: "größe 时钟" },
  "UTF-16BE without a mark": { encoding: "utf-16be" },
  "Windows-1252": { encoding: "windows-1252", comment: "Größe – 5 µs…" },
  GBK: { encoding: "gbk", comment: "时钟引脚" },
  "Shift-JIS that ends in the byte of a backslash": { encoding: "shift_jis", comment: "ピンの表" },
  CRLF: { change: (text) => text.replaceAll("\n", "\r\n") },
  CR: { change: (text) => text.replaceAll("\n", "\r") },
  tabs: {
    change: (text, name) => (name.endsWith(".core") ? text : text.replace(/^ +/gm, (run) => "\t".repeat(run.length))),
  },
  "mixed line ends": { change: (text) => text.replace(/\n(.*\n)?/g, "\r\n$1") },
  "blank lines at the end": { change: (text) => `${text}\n  \n\n` },
  "no last newline": { change: (text) => text.trimEnd() },
  "upper-case extensions": {
    rename: (text) => text.replace(/(?<=\b(?:top|pins|p|core|system|net))\.\w+\b/g, (end) => end.toUpperCase()),
  },
  "spaces and accents in paths": { root: "/José/My Designs", folder: "mes entrées/" },
  "Windows paths": { root: "C:/Users/Me", folder: "src/", written: "src\\" },
};
const ABOUT_FORM = /^(file|constraint)-encoding$/;

async function open({ subject, files }, form = {}) {
  const { root = "/p", folder = "", written = folder, comment = "note", encoding = "utf-8", addBOM = false } = form;
  const { change = (text) => text, rename = (text) => text, bytes } = form;
  const disk = new MemoryFileSystem();
  const [projectName] = Object.keys(files);
  for (const [name, template] of Object.entries(files)) {
    const prefix = name === "p.json" ? written.replace("\\", "\\\\") : written;
    const text = rename(template.replaceAll("@", prefix)).replaceAll("§", name === subject ? comment : "note");
    const content = name === subject ? (bytes ?? iconv.encode(change(text, name), encoding, { addBOM })) : text;
    disk.write(`${root}/${name === projectName || name === "p.xst" ? "" : folder}${rename(name)}`, content);
  }
  const workspace = new Workspace({ fileSystem: disk, assets, roots: [root], log: (message) => expect.fail(message) });
  return workspace.analyse(workspace.projectsIn(`${root}/${rename(projectName)}`)[0]);
}

/** All that a user sees of a design, but for the findings about the form itself. */
function outcomeOf(analysis) {
  const placeOf = ({ file, start, end }) => {
    const [from, to] = [start, end].map((offset) => analysis.files.source(file).positionAt(offset));
    // A project's line holds the paths, whose lengths differ.
    const name = file.split("/").at(-1).toLowerCase();
    return name.startsWith("p.")
      ? `${name}:${from.line}`
      : `${name}:${from.line}:${from.column}-${to.line}:${to.column}`;
  };
  const findings = analysis.findings().filter(({ rule }) => !ABOUT_FORM.test(rule));
  return {
    findings: findings.map(({ span, rule, severity }) => `${placeOf(span)} ${rule} ${severity}`).sort(),
    ports: analysis.query("get_ports *").objects,
    cores: analysis.design.modules().flatMap(({ ip }) => (ip ? [[...ip.settings]] : [])),
  };
}

describe.each(Object.entries(SAMPLES))("%s", (_, sample) => {
  test("is read when it is clean", async () => {
    const { findings, ports, cores } = outcomeOf(await open(sample));
    expect(ports).not.toEqual([]);
    expect(findings.join()).not.toMatch(/unreadable|invalid-(project|pinout)|missing-(source|constraint)/);
    expect(cores.length).toBe(sample.subject.startsWith("core.") ? 1 : 0);
  });

  test.each(Object.entries(FORMS))("gives the same with %s", async (_, form) => {
    expect(outcomeOf(await open(sample, form))).toEqual(outcomeOf(await open(sample)));
  });
});

test.each([
  ["Verilog", "UTF-16LE", /UTF-16, which Vivado/],
  ["Verilog", "CR", /CR alone/],
  ["Verilog", "UTF-8 with a mark", /^$/],
  ["an include", "UTF-16LE", /UTF-16, which Vivado/],
  ["a build script", "UTF-8 with a mark", /byte-order mark/],
  [".f", "UTF-16LE", /UTF-16/],
  [".prj", "CRLF", /^$/],
  ["VHDL", "CR", /^$/],
  ["XDC", "UTF-16LE", /^This file is saved as UTF-16[^|]*$/],
  ["UCF", "UTF-8 with a mark", /byte-order mark, which ISE/],
  ["nextpnr's PCF", "CR", /CR alone, so nextpnr/],
  ["nextpnr's PCF", "CRLF", /^$/],
])("%s saved with %s is named where a tool may stumble", async (format, form, message) => {
  const findings = (await open(SAMPLES[format], FORMS[form])).findings().filter(({ rule }) => ABOUT_FORM.test(rule));
  expect(findings.map((finding) => finding.message).join("|")).toMatch(message);
});

test.each(["XDC", "UCF", "nextpnr's PCF", "Verilog", "VHDL", ".xci", ".bd", "EDIF", "a package file"])(
  "a binary file in place of %s holds one finding",
  async (format) => {
    const bytes = Uint8Array.from({ length: 600 }, (_, index) => (index * 37) % 256);
    const { subject } = SAMPLES[format];
    const findings = (await open(SAMPLES[format], { bytes })).findings();
    const about = findings.filter(({ span, message }) => span.file.endsWith(subject) || message.includes(subject));
    expect(about.map(({ rule }) => rule)).toEqual([expect.stringMatching(/file-encoding|unreadable|invalid-pinout/)]);
  },
);

test.each([
  ["windows-1252", "-- Größe\n"],
  ["windows-1252", "# élément, été, à côté\n"],
  ["windows-1252", "# “a” – it’s 25 °C ±5\n"],
  ["gb18030", "// 表\n"],
  ["gb18030", "wire a; // LED输出, 低有效\n"],
  ["shift_jis", "# 表\n"],
  ["utf-8", "set a 1\n\0\0\0\0"],
])("tells %s from a short text: %s", (encoding, text) => {
  expect(decode(iconv.encode(text, encoding))).toMatchObject({ encoding, text });
});

test.each([
  ["windows-1251", "исходники"],
  ["ISO-8859-2", "źródła"],
  ["ISO-8859-1", "entrées"],
  ["GB2312", "模"],
  ["Big5", "原始碼"],
  ["EUC-KR", "소스"],
])("XML that declares %s is read in it", async (encoding, folder) => {
  const change = (text) => text.replace("UTF-8", encoding);
  const outcome = outcomeOf(await open(SAMPLES[".xpr"], { encoding, change, folder: `${folder}/` }));
  expect(outcome).toEqual(outcomeOf(await open(SAMPLES[".xpr"])));
});

test.each([
  ["UTF-8", "windows-1252"],
  ["UTF-16", "utf-8"],
  ["US-ASCII", "utf-8"],
  ["no-such-page", "utf-8"],
])("XML that declares %s but is saved as %s is read as it is saved", (declared, encoding) => {
  const text = `<?xml version='1.0' encoding='${declared}'?><a b="Größe"/>`;
  expect(decode(iconv.encode(text, encoding))).toMatchObject({ encoding, text });
});

test.each([
  [
    "pins.ucf",
    'NET\u00a0"led"\u00a0LOC = P1; #\u00a0',
    'NET "led" LOC = P1; #\u00a0',
    "warning",
    "a no-break space (U+00A0)",
  ],
  ["pins.ucf", 'NET "l\u200bed" LOC = P1;', 'NET "led" LOC = P1;', "warning", "an invisible character (U+200B)"],
  [
    "pins.pcf",
    'COMP\u3000"led" LOCATE = SITE "P1";',
    'COMP "led" LOCATE = SITE "P1";',
    "warning",
    "a typographic space",
  ],
  [
    "pins.pcf",
    "set_io\u00a0led\u00a011 #\u00a0",
    "set_io led 11 #\u00a0",
    "error",
    "nextpnr reads it as part of a word",
  ],
  ["pins.pcf", "set_io led 11 \u00a0", "set_io led 11  ", "warning", "a no-break space"],
])("a pasted space in %s is named, and mended: %s", async (name, line, mended, severity, words) => {
  const project = `//- top.v\nmodule top(output led); endmodule\n//- ${name}\n${line}`;
  const findings = (await analyse(project)).findings().filter(({ rule }) => rule === "pasted-character");
  expect(findings).toMatchObject([{ severity, message: expect.stringContaining(words) }]);
  expect(await applyFix(project, "pasted-character")).toBe(`${mended}\n`);
});

const PASTED = { change: (text) => text.replaceAll(" ", "\u00a0") };

test.each(["a package file", "an I/O report"])("%s may have no-break spaces", async (format) => {
  expect(outcomeOf(await open(SAMPLES[format], PASTED))).toEqual(outcomeOf(await open(SAMPLES[format])));
});

test("a pin table may have a column of notes, with one beside no pin", async () => {
  const sample = SAMPLES["a package CSV"];
  const change = (text) => `${text},,,,checked\n`;
  expect(outcomeOf(await open(sample, { change }))).toEqual(outcomeOf(await open(sample)));
});

test.each(["Verilog", "VHDL"])("a no-break space in %s is named", async (format) => {
  const change = (text) => text.replace(/(?<=assign|entity) /, "\u00a0");
  const findings = (await open(SAMPLES[format], { change })).findings();
  expect(findings.map(({ message }) => message).join()).toContain("a no-break");
});
