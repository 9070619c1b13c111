import { type Clock, rootOf } from "../../clocks/clock";
import { isDesignKind } from "../../constraints/xdc/queries/environment";
import type { Module } from "../../design/model/module";
import { findFirst } from "../../design/query/find";
import type { DesignKind, Request } from "../../design/query/request";
import type { ObjectKind } from "../../facts/object-kind";
import { quoteElement } from "../../syntax/tcl/list";
import type { Span } from "../../text/span";
import { argumentNamed, type Call, literalArgument } from "../cursor/call";
import { callsIn } from "../cursor/calls";
import type { CursorOn } from "../cursor/cursor";
import type { Question } from "../cursor/question";
import { requestAt } from "../cursor/search";
import { insideOf, type Token } from "../cursor/words";
import { describeClock, rateOf } from "../hover/clock";
import { DIRECTIONS } from "../hover/matches";
import { describePin } from "../hover/pin";
import { VIVADO } from "../hover/spelling";
import { valuesOfVariable } from "../hover/values";
import { legalOptions, queriesFor } from "./commands";
import { Level, pinsOf, portsToPlace, under } from "./levels";
import { writtenProperties } from "./properties";
import { asText, chain, END, type Insertion, type Offer, type Suggestion, valuesNamed } from "./suggestion";

/** The commands that make the objects which the design does not hold. */
const CREATORS: Partial<Record<ObjectKind, string>> = {
  pblock: "create_pblock",
  macro: "create_macro",
  "debug-core": "create_debug_core",
};

/** Names for a query's pattern, or for an argument that takes a bare name. */
export function offerNames(cursor: CursorOn<"pattern">, question: Question): Offer {
  const { token, segment, word, objectKinds, isBareName, argument } = cursor;
  const { text } = question.source;
  const path = text.slice(token.start, segment.start);
  const typed = text.slice(segment.start, cursor.offset).replaceAll("\\", "");
  const isBlank = word.start === word.end;
  const kinds = isBareName && token.text === "" ? objectKinds.slice(0, 1) : objectKinds;
  const names = kinds.map((kind) => namesOf(kind, { path: pathMeant(cursor, question), typed }, cursor, question));
  const queries = isBareName && isBlank ? queriesFor(objectKinds) : [];
  const options = isBlank && !argument?.option ? legalOptions(cursor) : [];
  const tail = text.slice(segment.end, token.end);
  const isName = ({ kind }: Suggestion): boolean => kind !== "command" && kind !== "option";
  return {
    range: token,
    suggestions: chain(queries, under(path, chain(...names)), options),
    quote: (insertion, suggestion) =>
      isName(suggestion) ? quoted(withTail(asText(insertion), tail), cursor) : insertion,
    isExpected: !isBareName || argument?.option !== undefined,
  };
}

/** The levels before the cursor's, with each variable as its first known value. */
function pathMeant({ word, token, segment }: CursorOn<"pattern">, question: Question): string {
  let path = question.source.text.slice(token.start, segment.start);
  for (const part of word.parts.toReversed()) {
    if (part.kind !== "variable" || part.start < token.start || part.end > segment.start) continue;
    const value = valuesOfVariable(part, question).find(({ unknown }) => unknown === undefined);
    if (value) path = path.slice(0, part.start - token.start) + value.text + path.slice(part.end - token.start);
  }
  return path.replaceAll("\\", "");
}

/** A level in the middle of a path is replaced, and the rest is kept. */
function withTail(name: string, tail: string): string {
  return tail === "" ? name : name.replace(/\/$/, "") + tail;
}

/** The name as one item of the word that it stands in. After a level's slash, the cursor stays inside the braces. */
function quoted(written: string, { word, token }: CursorOn<"pattern">): Insertion {
  const name = written.replace(/\\(?=[[\]])/g, "");
  // Braces would stop the variable from being read, and Vivado takes a bus's index without them.
  if (word.parts.some(({ kind }) => kind === "variable"))
    return [name.replace(/\[(?![\d*]+\]|\$)(\w+)\]/g, "\\[$1\\]")];
  const item = /[\s{}"\\]/.test(name) ? quoteElement(name) : name;
  const ending = (closer: string): Insertion => (name.endsWith("/") && closer ? [END, closer] : [closer]);
  if (word.quoting === "bare") return /[[\]$;{}\\]/.test(item) ? [`{${item}`, ...ending("}")] : [item];
  const closer = isLeftOpen(word, token) ? (word.quoting === "braces" ? "}" : '"') : "";
  return [word.quoting === "braces" ? item : item.replace(/[[\]$"\\]/g, "\\$&"), ...ending(closer)];
}

function isLeftOpen(word: CursorOn<"pattern">["word"], token: Token): boolean {
  return insideOf(word).end === word.end && word.end - token.end <= 2;
}

interface Typed {
  /** The levels before the cursor's, with their slashes. */
  readonly path: string;
  readonly typed: string;
}

function namesOf(
  kind: ObjectKind,
  typed: Typed,
  cursor: CursorOn<"pattern">,
  question: Question,
): Iterable<Suggestion> {
  const { analysis, source } = question;
  if (kind === "clock") return typed.path === "" ? clocksSoFar(question) : [];
  if (isDesignKind(kind)) {
    const request = argumentNamed(cursor.owner, "-regexp") ? undefined : requestAt(question, kind, cursor.owner);
    if (!request) return [];
    return kind === "port" ? ports(request, typed, cursor.owner, question) : netlistNames(request, typed);
  }
  const pins = kind === "package-pin" || kind === "iobank" ? [...(analysis.pinout().pinout?.pins.values() ?? [])] : [];
  if (kind === "iobank") return valuesNamed(pins.flatMap(({ bank, use }) => (use === "io" && bank) || []).sort());
  if (kind === "package-pin")
    return pins.map(({ name, function: detail }) => ({
      label: name,
      kind,
      detail,
      documentation: () => describePin(name, analysis),
    }));
  const creations = callsIn(source).filter(
    ({ name, words }) => name === CREATORS[kind] && words[0].end < cursor.offset,
  );
  return valuesNamed(creations.flatMap((call) => literalArgument(call, "name", source.text) ?? []));
}

function* ports({ scope }: Request, { path, typed }: Typed, query: Call, question: Question): Generator<Suggestion> {
  if (path !== "") return;
  const user = query.facts?.returns ? query.outer?.call : query;
  const written = user?.name === "set_property" ? writtenProperties(user, question.source.text) : undefined;
  if (!scope.parent && (written?.has("PACKAGE_PIN") || written?.has("LOC")))
    return yield* portsToPlace(scope, VIVADO.net, question.analysis);
  const wrongWay = /^(set_input_delay|create_clock)$/.test(user?.name ?? "")
    ? "out"
    : user?.name === "set_output_delay"
      ? "in"
      : "";
  const level = new Level(scope.module, typed);
  const all = scope.module.ports;
  for (const port of new Set([...all.filter(({ direction }) => direction !== wrongWay), ...all]))
    yield* level.bits(port, VIVADO.net, DIRECTIONS[port.direction]);
}

/** One level: the top's, or that of the cell which the path names. `-hierarchical` matches a name at any level. */
function* netlistNames(request: Request, { path, typed }: Typed): Generator<Suggestion> {
  const { kind, scope, design, isHierarchical } = request;
  if (path === "") {
    const modules = isHierarchical ? new Set([scope.module, ...design.modules()]) : [scope.module];
    for (const module of modules) yield* contentsOf(module, kind, typed, !isHierarchical);
    return;
  }
  const cell = findFirst({ ...request, kind: "cell" }, path.slice(0, -1));
  if (cell?.kind !== "cell") return;
  if (kind === "pin") yield* pinsOf(cell, typed, VIVADO.net);
  if (cell.type === "instance" && !isHierarchical) yield* contentsOf(cell.inner.module, kind, typed, true);
}

function contentsOf(module: Module, kind: DesignKind, typed: string, descends: boolean): Iterable<Suggestion> {
  const level = new Level(module, typed);
  if (kind === "cell") return chain(level.instances(""), level.registers(VIVADO.register));
  if (kind === "pin") return chain(level.instances("/"), level.registers(VIVADO.register, "/"));
  if (module.origin.kind === "primitive") return [];
  return chain(level.signals(VIVADO.net), level.ports(VIVADO.net), descends ? level.instances("/", true) : []);
}

/** The clocks that exist when the cursor's line is read. */
function* clocksSoFar({ analysis, source, offset }: Question): Generator<Suggestion> {
  const { clocks, files } = analysis.constraints;
  const order = files.map(({ path }) => path);
  const isEarlier = (span: Span | undefined): boolean => {
    if (span?.file === source.path) return span.end < offset;
    const file = files.find(({ path }) => path === span?.file);
    // A sourced script is listed after the file that reads it, wherever the `source` stands.
    const isSourced = file && !analysis.project.constraints.some(({ path }) => path === file.path);
    return !file || isSourced || order.indexOf(file.path) < order.indexOf(source.path);
  };
  const exists = (clock: Clock): boolean =>
    isEarlier(rootOf(clock).definition?.span) && (clock.kind === "derived" || isEarlier(clock.definition?.span));
  const tree = clocks.tree();
  for (const clock of tree.clocks.filter(exists)) {
    const label = isEarlier(clock.definition?.span) ? clock.name : (clock.automaticName ?? clock.name);
    yield { label, kind: "clock", detail: rateOf(clock), documentation: () => describeClock(clock, tree) };
  }
}
