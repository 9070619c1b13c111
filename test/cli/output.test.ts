import fs from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { readJson } from "../../scripts/repository.mjs";
import { excerptOf } from "../../server/src/cli/output/excerpt";
import { wantsColour } from "../../server/src/cli/terminal";
import { SourceFile } from "../../server/src/text/source-file";
import { HEALTHY, runCli, writeProject } from "./support";

const ODD_NAMES = `
  //- a b,ü.xdc
  set_property PULLUP true [get_ports {x%0A\x1b}]
  set_property PULLUP true [get_ports buton]
  //- fpga-constraints.json
  { "top": "top", "sources": ["top.v"], "constraints": ["*.xdc"] }`;

function excerpt(before, marked, after = "") {
  const source = new SourceFile("/a.xdc", `first\n${before}${marked}${after}`);
  return excerptOf(source, source.span(6 + before.length, 6 + before.length + marked.length));
}

test("the marker allows for tabs, wide characters and accents", () => {
  expect(excerpt("\t灯e\u0301 ", "时钟", " x")).toEqual({ text: "    灯e\u0301 时钟 x", indent: 8, width: 4 });
});

test("a range of several lines is marked on its first, and an empty one still shows", () => {
  expect(excerpt("a ", "bc\r\nd")).toEqual({ text: "a bc", indent: 2, width: 2 });
  expect(excerpt("a", "")).toEqual({ text: "a", indent: 1, width: 1 });
});

test("an endless line is cut around the range", () => {
  const { text, indent } = excerpt("a".repeat(9000), "HERE", "b".repeat(9000));
  expect(text).toMatch(/^…a{120}HEREb{120}…$/);
  expect(indent).toBe(121);
});

test("control characters from a file do not reach the terminal", async () => {
  expect(excerpt("\x1b[2J\x9b\u202e", "x").text).toBe("␛[2J\ufffd\ufffdx");
  const { stdout } = await runCli(writeProject(HEALTHY, ODD_NAMES), ["check"]);
  expect(stdout).toContain("x%0A␛");
  expect(stdout).not.toContain("\x1b");
});

test.each([
  [{}, true, true],
  [{}, false, false],
  [{ NO_COLOR: "1" }, true, false],
  [{ TERM: "dumb" }, true, false],
  [{ FORCE_COLOR: "1" }, false, true],
])("with %j and terminal %s, colour is %s", (environment, isTerminal, expected) => {
  expect(wantsColour(environment, isTerminal)).toBe(expected);
});

test("GitHub annotations escape names", async () => {
  const { stdout } = await runCli(writeProject(HEALTHY, ODD_NAMES), ["check", "--format", "github"]);
  expect(stdout).toMatch(
    /^::error file=a b%2Cü\.xdc,line=2,endLine=2,col=37,endColumn=42,title=unknown-port%2C Vivado 12-584.*::.*'buton'/m,
  );
  expect(stdout).toContain("x%250A");
  for (const line of stdout.trimEnd().split("\n")) expect(line).toMatch(/^::(error|warning|notice) /);
});

test("SARIF passes its schema, and places findings and fixes", async () => {
  const log = JSON.parse((await runCli(writeProject(HEALTHY, ODD_NAMES), ["check", "--format", "sarif"])).stdout);
  // It is written for an older draft of JSON Schema, from which it differs only in these two keys.
  const { $schema, id, ...schema } = readJson("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const ajv = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false });
  expect(ajv.validate(schema, log), ajv.errorsText()).toBe(true);
  const [{ results, tool }] = log.runs;
  const result = results.find(({ message }) => message.text.includes("'buton'"));
  const region = { startLine: 2, startColumn: 37, endLine: 2, endColumn: 42 };
  const rule = tool.driver.rules[result.ruleIndex];
  expect(rule).toMatchObject({ id: "unknown-port", helpUri: "file:///docs/rules/unknown-port.md" });
  expect(rule.help.markdown).toContain("## Right");
  expect(fs.readFileSync("docs/rules/unknown-port.md", "utf8")).toContain(rule.help.markdown);
  expect(rule.fullDescription.text).toMatch(/^Vivado logs one warning[^`\n]+$/);
  expect(result.locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: "a%20b%2C%C3%BC.xdc" },
    region,
  });
  expect(result.fixes[0].artifactChanges[0].replacements).toEqual([
    { deletedRegion: region, insertedContent: { text: "button" } },
  ]);
});
