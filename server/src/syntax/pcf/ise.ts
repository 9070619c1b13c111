import type { Problem } from "../../text/finding";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import { Cursor, StatementFault } from "../ucf/cursor";
import { type LexedToken, lexUcf } from "../ucf/lexer";
import { missingSemicolon } from "../ucf/parser";
import { parseStatement, parseTimeSpec } from "../ucf/statements";
import type { UcfComment, UcfStatement, UcfToken } from "../ucf/tree";

/** Before SCHEMATIC START, between it and SCHEMATIC END, or after that. */
export type PcfSection = "before" | "generated" | "user";

export interface IsePcfStatement {
  /** In upper case: COMP, NET, TIMEGRP and so on. TIMESPEC for a timing specification, GLOBAL for a lone constraint. */
  readonly subject: string;
  readonly name: UcfToken | undefined;
  /** The constraint in upper case, or `=` where the statement defines its name. */
  readonly key: string;
  /** The same in UCF's terms, for a pad's site, a TIMESPEC or a CONFIG setting. */
  readonly logical?: UcfStatement;
  readonly section: PcfSection;
  readonly span: Span;
}

export interface IsePcf {
  readonly statements: readonly IsePcfStatement[];
  /** From SCHEMATIC START to SCHEMATIC END, or to the end of a file that lacks it. */
  readonly generated: Span | undefined;
  readonly comments: readonly UcfComment[];
  readonly problems: readonly Problem[];
}

const SUBJECTS = "COMP COMPGRP MACRO BEL NET PIN PATH TIMEGRP SITE SITEGRP AREA_GROUP".split(" ");
const GLOBALS =
  "CONFIG OFFSET PROHIBIT ENABLE DISABLE TEMPERATURE VOLTAGE SYSTEM_JITTER MAXDELAY PERIOD FREQUENCY BLOCK LOCK ALLCLOCKNETS ALLPATHS ALLNETS FROM PENALIZE".split(
    " ",
  );
const KEYS =
  "= LOCATE PROHIBIT MAXDELAY MAXSKEW PERIOD FREQUENCY OFFSET TIG FEEDBACK ENABLE DISABLE LOCK BLOCK PRIORITIZE USELOWSKEWLINES CLOCK_DEDICATED_ROUTE ROUTE DROP_SPEC".split(
    " ",
  );
const SPECIFICATIONS = [
  "PERIOD",
  "FREQUENCY",
  "MAXDELAY",
  "MAXSKEW",
  "OFFSET",
  "FROM",
  "PATH",
  "DROP_SPEC",
  ...SUBJECTS,
];
const PACKAGE_PIN = /^[A-Z]{1,2}\d+$/i;

/** Parses ISE's Physical Constraints File. */
export const parseIsePcf = memoize((source: SourceFile): IsePcf => {
  const { tokens, comments, problems: lexical } = lexUcf(source, 0, source.text.length);
  const problems = lexical.map((problem): Problem =>
    problem.rule === "ucf-syntax" ? { ...problem, rule: "pcf-syntax" } : problem,
  );
  const statements: IsePcfStatement[] = [];
  let opening: Span | undefined;
  let closing: Span | undefined;
  for (const { words, first, span } of statementsIn(tokens, problems)) {
    const cursor = new Cursor(words, first, problems);
    const section = !opening ? "before" : closing ? "user" : "generated";
    try {
      if (!cursor.accept("SCHEMATIC")) statements.push({ ...parsePhysical(cursor, span), section, span });
      else if (cursor.expect("START", "END") === "START") opening ??= span;
      else if (opening) closing = span;
      else throw new StatementFault("No SCHEMATIC START comes before this SCHEMATIC END.", span);
    } catch (error) {
      if (!(error instanceof StatementFault)) throw error;
      // The mapper writes forms that no guide lists.
      if (section !== "generated")
        problems.push({ rule: "pcf-syntax", span: error.span, message: error.message, fixes: error.fixes });
    }
  }
  if (opening && !closing) {
    const message = "No SCHEMATIC END follows, so the mapper will overwrite all the rest of the file.";
    problems.push({ rule: "pcf-syntax", span: opening, message });
  }
  return {
    statements: opening ? statements : statements.map((statement) => ({ ...statement, section: "user" })),
    generated: opening && source.span(opening.start, closing?.end ?? source.text.length),
    comments,
    problems,
  };
});

function* statementsIn(
  tokens: readonly LexedToken[],
  problems: Problem[],
): Generator<{ words: LexedToken[]; first: LexedToken; span: Span }> {
  let words: LexedToken[] = [];
  for (const [at, token] of tokens.entries()) {
    if (token.keyword !== ";") words.push(token);
    const [first] = words;
    if (!first || !(token.keyword === ";" || at + 1 === tokens.length || startsStatement(tokens, at + 1))) continue;
    if (token.keyword !== ";") problems.push(missingSemicolon(token));
    yield { words, first, span: { ...first.span, start: first.start, end: token.end } };
    words = [];
  }
}

/** A long list goes on over lines that start with COMP or BEL, so the words after those decide. */
function startsStatement(tokens: readonly LexedToken[], at: number): boolean {
  const [first, second, third] = [tokens[at], tokens[at + 1], tokens[at + 2]];
  if (!first?.startsLine) return false;
  if (first.keyword === "SCHEMATIC" || (/^TS/i.test(first.text) && second?.keyword === "=")) return true;
  return SUBJECTS.includes(first.keyword) && (third?.keyword === "=" || third?.keyword === "LOCATE");
}

function parsePhysical(cursor: Cursor, span: Span): Omit<IsePcfStatement, "section" | "span"> {
  if (cursor.isAt(...GLOBALS)) {
    const key = cursor.peek()?.keyword ?? "";
    const logical = key === "CONFIG" ? parseStatement(cursor, span) : undefined;
    return { subject: "GLOBAL", name: undefined, key, logical };
  }
  const subject = cursor.accept(...SUBJECTS);
  if (!subject) return parseSpecification(cursor, span);
  const name = cursor.name("a name");
  if (cursor.isAtEnd && subject === "TIMEGRP") return { subject, name, key: "=" };
  const key = cursor.accept(...KEYS) ?? cursor.fail("a constraint such as LOCATE or MAXDELAY", KEYS);
  if (key !== "LOCATE") return { subject, name, key };
  const keyword = cursor.last;
  cursor.expect("=");
  cursor.accept("SOFT");
  cursor.accept("SITE", "SITEGRP");
  const site = cursor.word("a site");
  const isOneSite = cursor.isAtEnd || cursor.isAt("LEVEL");
  if (subject !== "COMP" || !isOneSite || !PACKAGE_PIN.test(site.text)) return { subject, name, key };
  const constraint = {
    kind: "plain",
    name: keyword,
    key: "LOC",
    value: [site],
    span: cursor.spanFrom(keyword),
  } as const;
  const logical = { kind: "attachment", subject: "NET", target: name, constraints: [constraint], span } as const;
  return { subject, name, key, logical };
}

function parseSpecification(cursor: Cursor, span: Span): Omit<IsePcfStatement, "section" | "span"> {
  const name = cursor.peek();
  if (!name || !/^TS/i.test(name.text))
    return cursor.fail("a statement such as COMP, NET or TIMEGRP", [...SUBJECTS, ...GLOBALS, "SCHEMATIC"]);
  const words = cursor.rest();
  const head = new Cursor(words.slice(1), name, []);
  head.accept("=");
  const key = head.accept(...SPECIFICATIONS) ?? head.fail("PERIOD or MAXDELAY", SPECIFICATIONS);
  try {
    return { subject: "TIMESPEC", name, key, logical: parseTimeSpec(new Cursor(words, name, []), span) };
  } catch (error) {
    // A physical specification may also name nets, paths and components, which UCF has no form for.
    if (error instanceof StatementFault) return { subject: "TIMESPEC", name, key };
    throw error;
  }
}
