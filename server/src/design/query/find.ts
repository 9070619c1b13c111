import { type DesignObject, instanceCell, portObject } from "../model/objects";
import { cachedAnswer } from "./answer-cache";
import { Collector, type Goal } from "./collector";
import { requiredComparisons } from "./filter/filter-syntax";
import { namesOf, withoutBlockNumbers } from "./module-names";
import type { Cursor } from "./patterns/automaton";
import { matchBits } from "./patterns/bits";
import { QueryError } from "./patterns/expression";
import { compilePattern, hasWildcard } from "./patterns/pattern";
import { type Answer, isAbsent, type Request } from "./request";
import { type Descent, Walk } from "./walk";

/**
 * The objects that one pattern matches, or all at the level when there is no pattern.
 * Throws a `QueryError` for a malformed regular expression.
 */
export function findObjects(request: Request, pattern?: string): Answer {
  const found = pattern !== undefined && isFullName(request, pattern) ? search(request, pattern, "all") : undefined;
  // Such a name is found sooner than it could be put in the cache.
  if (found && found.objects.length > 0) return found;
  return cachedAnswer(request, pattern, (asked) => answerTo(asked, pattern));
}

function isFullName({ isHierarchical, isRegexp, ignoresCase, filter }: Request, pattern: string): boolean {
  return !isHierarchical && !isRegexp && !ignoresCase && !filter && !hasWildcard(pattern);
}

function answerTo(request: Request, pattern: string | undefined): Answer {
  return unlessUnsupported(() => {
    const answer = search(request, pattern, "all");
    if (!isAbsent(answer) || (request.kind === "port" && !request.filter)) return answer;
    const { unknown } = search(request, pattern, "possibility");
    if (unknown !== undefined) return { objects: [], unknown };
    const ifFlattened = pattern === undefined ? undefined : findFlattened(request, pattern);
    return ifFlattened
      ? { objects: [], unknown: "it matches only if synthesis flattens the hierarchy", ifFlattened }
      : answer;
  });
}

/** One object that the HDL shows and the pattern matches: a quick test of a spelling. */
export function findFirst(request: Request, pattern: string): DesignObject | undefined {
  try {
    return search(request, pattern, "first").objects[0];
  } catch (error) {
    if (error instanceof QueryError) return undefined;
    throw error;
  }
}

/** A pattern that is valid but cannot be followed gives an unknown answer. */
export function unlessUnsupported<T>(compute: () => Answer<T>): Answer<T> {
  try {
    return compute();
  } catch (error) {
    if (error instanceof QueryError && error.fault === "unsupported") return { objects: [], unknown: error.message };
    throw error;
  }
}

function search(request: Request, written: string | undefined, goal: Goal): Answer {
  const { kind, scope, isHierarchical, isRegexp, ignoresCase, filter } = request;
  const collector = new Collector(request, goal);
  const isLoose = goal === "possibility";
  const everything = isRegexp ? ".*" : "*";
  const pattern = isLoose ? withoutBlockNumbers(written ?? everything) : (written ?? everything);
  const compile = (crossesLevels: boolean): Cursor => compilePattern(pattern, { isRegexp, ignoresCase, crossesLevels });
  const walk = (descent: Descent, cursor: Cursor | undefined): void => {
    const spelling = isLoose ? `${filter?.source ?? ""} ${pattern}` : undefined;
    if (cursor) new Walk(collector, descent, spelling).visit(scope, cursor);
  };
  const guide =
    filter &&
    requiredComparisons(filter.condition).find((each) => each.property === "NAME" && each.operator.startsWith("="));
  // With no `/` of its own, a pattern for pins covers the cell's name and the pin's together.
  const spansPin = kind === "pin" && !pattern.includes("/");

  if (kind === "port") searchPorts(collector, compile(false));
  else if (guide && pattern === everything && !(isLoose && guide.value.includes("genblk")))
    walk(isHierarchical ? "by-pattern" : "none", guide.pattern.after(scope.nameOf("")));
  else if (!isHierarchical) walk(spansPin ? "none" : "by-pattern", compile(spansPin));
  else {
    walk("at-every-level", compile(spansPin));
    // A regular expression is also tried on the whole name, with and without the current instance.
    if (isRegexp && pattern !== everything)
      for (const start of new Set([compile(true), compile(true).after(scope.nameOf(""))])) walk("by-pattern", start);
  }
  const { answer } = collector;
  // A full name is one object's, so once it is found nothing else can hide behind it.
  const isSettled = answer.objects.length > 0 && isFullName(request, pattern);
  return isSettled && !collector.isDone ? { objects: answer.objects } : answer;
}

function searchPorts(collector: Collector, cursor: Cursor): void {
  const { scope } = collector.request;
  if (scope.parent) return new Walk(collector, "none").visitPins(instanceCell(scope), cursor);
  const { module } = scope;
  for (const [port, rest] of namesOf(module).ports().starting(cursor)) {
    matchBits(port.shape, rest, {
      mode: "bus",
      found: (offset) => collector.add(portObject(scope, port, offset)),
      unknown: (reason) => collector.addUnsized(scope, port.name, reason),
    });
  }
  if (module.portsUnknown !== undefined) collector.addPhantom({ scope, head: "", reason: module.portsUnknown });
}

/** Flattening makes the levels above a leaf a part of its own name, which wildcards and `-hierarchical` then see. */
function findFlattened(request: Request, pattern: string): DesignObject | undefined {
  const { kind, scope, isHierarchical, isRegexp } = request;
  if (kind === "port" || scope.module.origin.kind === "netlist") return undefined;
  const source = isHierarchical && pattern.includes("/") && !isRegexp ? [pattern, `*/${pattern}`] : [pattern];
  const collector = new Collector(request, "first");
  for (const each of source) {
    const cursor = compilePattern(each, { ...request, crossesLevels: true });
    new Walk(collector, "by-pattern").visit(scope, cursor);
  }
  return collector.objects[0];
}
