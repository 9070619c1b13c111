import { pathToFileURL } from "node:url";
import { isAbsolute } from "pathe";
import { PRODUCT } from "../../host/product";
import { RULES } from "../../rules";
import { helpOf } from "../../rules/help";
import { groupBy } from "../../text/collections";
import type { Finding, Fix } from "../../text/finding";
import type { Span } from "../../text/span";
import type { Session } from "../session";
import { asJson } from "./json";

const LEVEL_OF = { error: "error", warning: "warning", info: "note", hint: "note" } as const;
const ROOT_ID = "SRCROOT";

/** SARIF 2.1.0, which code-scanning services read. */
export function findingsAsSarif(findings: readonly Finding[], session: Session): string {
  const ruleIds = [...new Set(findings.map(({ rule }) => rule))];
  const location = (span: Span): object => ({
    physicalLocation: { artifactLocation: artifact(span.file, session), region: region(span, session) },
  });
  const results = findings.map(({ rule, severity, message, span, related, fixes, vendorIds }) => ({
    ruleId: rule,
    ruleIndex: ruleIds.indexOf(rule),
    level: LEVEL_OF[severity],
    message: plainMessage(message),
    locations: [location(span)],
    relatedLocations: related.map((place, id) => ({
      id,
      ...location(place.span),
      message: plainMessage(place.message),
    })),
    fixes: fixes.filter(({ edits }) => edits.length > 0).map((fix) => describeFix(fix, session)),
    properties: { vendorIds },
  }));
  const run = {
    tool: { driver: { ...PRODUCT, rules: ruleIds.map((id) => describeRule(id, session)) } },
    originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(`${session.terminal.directory}/`).href } },
    columnKind: "utf16CodeUnits",
    results,
  };
  return asJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
}

/** Viewers read `[text](target)` as a link, so the brackets of a name that would form one are escaped. */
function plainMessage(text: string): object {
  return { text: text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text };
}

/** The link leads to the installed manual. For a reader on another machine, the help holds the whole page. */
function describeRule(id: string, { terminal }: Session): object {
  const rule = RULES.get(id);
  if (!rule) return { id };
  return {
    id,
    shortDescription: { text: rule.summary },
    fullDescription: { text: asPlainText(rule.explanation.split("\n\n")[0] ?? "") },
    help: { text: asPlainText(`${rule.summary}\n\n${rule.explanation}`), markdown: helpOf(rule) },
    helpUri: terminal.assets.urlOfPage(`rules/${id}.md`),
    defaultConfiguration: { level: LEVEL_OF[rule.severity] },
  };
}

/** Joins the lines of each paragraph, but not those of a list or a table. */
function asPlainText(markdown: string): string {
  return markdown.replace(/(?<!\n)\n(?![\n|-])/g, " ").replaceAll("`", "'");
}

function describeFix({ title, edits }: Fix, session: Session): object {
  const artifactChanges = [...groupBy(edits, ({ span }) => span.file)].map(([file, inFile]) => ({
    artifactLocation: artifact(file, session),
    replacements: inFile.map(({ span, text }) => ({ deletedRegion: region(span, session), insertedContent: { text } })),
  }));
  return { description: plainMessage(title), artifactChanges };
}

function artifact(path: string, session: Session): object {
  const shown = session.shown(path);
  if (isAbsolute(shown)) return { uri: pathToFileURL(shown).href };
  return { uri: shown.split("/").map(encodeURIComponent).join("/"), uriBaseId: ROOT_ID };
}

function region(span: Span, session: Session): object {
  const { line, column, endLine, endColumn } = session.placeOf(span);
  return { startLine: line, startColumn: column, endLine, endColumn };
}
