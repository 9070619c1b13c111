import { extensionOf, fileKindOf } from "../text/file-kind";
import { splitFiles } from "../text/multi-file";
import type { Rule } from "./rule";

/** The Markdown of a rule's page, below its title. */
export function helpOf({ severity, vendorIds, summary, explanation, examples }: Rule): string {
  const facts = `Severity: ${severity}.${vendorIds.length > 0 ? ` The vendor's id: ${vendorIds.join(", ")}.` : ""}`;
  const wrong = splitFiles(examples.wrong);
  const changed = splitFiles(examples.right).filter(
    (file) => !wrong.some(({ name, text }) => name === file.name && text === file.text),
  );
  const right = changed.length > 0 ? changed : splitFiles(examples.right);
  const parts = [summary, facts, explanation, "## Wrong", ...wrong.map(listing), "## Right", ...right.map(listing)];
  return parts.join("\n\n");
}

function listing({ name, text }: { name: string; text: string }): string {
  const kind = fileKindOf(name);
  return `\`${name}\`\n\n\`\`\`${kind === "xdc" ? "tcl" : (kind ?? extensionOf(name))}\n${text}\`\`\``;
}
