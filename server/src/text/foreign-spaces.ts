import { groupBy } from "./collections";
import type { Problem } from "./finding";
import type { SourceFile } from "./source-file";
import type { Span } from "./span";

const FOREIGN = /[\u00a0\u00ad\u2000-\u200b\u200e\u202f\u2060\u3000\ufeff]/g;
const INVISIBLE = /[\u00ad\u200b\u200e\u2060\ufeff]/;

/** The places, in a range of code, of what looks like a space or like nothing, and is neither to a tool that reads bytes. */
export function foreignSpacesIn(source: SourceFile, start: number, code: string): Span[] {
  if (code.search(FOREIGN) < 0) return [];
  return Array.from(code.matchAll(FOREIGN), ({ index }) => source.span(start + index, start + index + 1));
}

/** One problem for each line that has some. `outcome` says what the tool does, as in "nextpnr reads it as a letter". */
export function foreignSpaceProblems(source: SourceFile, spans: readonly Span[], outcome: string): Problem[] {
  return [...groupBy(spans, ({ start }) => source.positionAt(start).line).values()].map((onLine) => {
    const span = onLine[0] as Span;
    const character = source.textOf(span);
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    const edits = onLine.map((each) => ({ span: each, text: INVISIBLE.test(source.textOf(each)) ? "" : " " }));
    return {
      rule: "pasted-character",
      span,
      message: `This is ${nameOf(character)} (U+${code}), as comes with pasted text, and ${outcome}.`,
      fixes: [{ title: "Change to plain characters", edits, isSafe: true }],
    };
  });
}

function nameOf(character: string): string {
  if (INVISIBLE.test(character)) return "an invisible character";
  return /[\u00a0\u202f]/.test(character) ? "a no-break space" : "a typographic space";
}
