import { memoize } from "../../text/memo";
import type { Design } from "../model/design";
import type { Answer, AssignedProperties, Request } from "./request";

interface Entry {
  readonly answer: Answer;
  /** The properties that the search asked about, none of which any constraint had set. */
  readonly unsetProperties: readonly string[];
}

/** Counted in objects, with one more for each answer. Twice this many can be held. */
const GENERATION_SIZE = 200_000;
const NO_PROPERTIES: readonly string[] = [];

/** Two generations, so that what a constraint file still asks survives while half-typed names are let go. */
class Generations {
  private young = new Map<string, Entry>();
  private old = new Map<string, Entry>();
  private youngSize = 0;

  get(key: string): Entry | undefined {
    const young = this.young.get(key);
    if (young) return young;
    const entry = this.old.get(key);
    if (entry) this.set(key, entry);
    return entry;
  }

  set(key: string, entry: Entry): void {
    if (this.youngSize > GENERATION_SIZE) {
      [this.old, this.young, this.youngSize] = [this.young, new Map(), 0];
    }
    this.youngSize += entry.answer.objects.length + 1;
    this.young.set(key, entry);
  }
}

const cacheOf = memoize((_design: Design) => new Generations());

/** Constraints are read again at every keystroke, with nearly the same queries, so answers stay with the design. */
export function cachedAnswer(
  request: Request,
  pattern: string | undefined,
  search: (request: Request) => Answer,
): Answer {
  const { design, assigned, kind, scope, filter, isHierarchical, isRegexp, ignoresCase, isBeforeSynthesis } = request;
  const options = [isHierarchical, isRegexp, ignoresCase, isBeforeSynthesis, pattern === undefined];
  const flags = options.reduce((bits, flag) => 2 * bits + (flag ? 1 : 0), 0);
  const key = `${kind}${flags}\0${scope.path}\0${filter?.source ?? ""}\0${pattern}`;
  const isUnset = (property: string): boolean => assigned?.reachOf(property) === undefined;
  const cache = cacheOf(design);
  const known = cache.get(key);
  if (known?.unsetProperties.every(isUnset)) return known.answer;

  const asked = filter && new Set<string>();
  const answer = search(asked ? { ...request, assigned: watching(assigned, asked) } : request);
  const unsetProperties = asked ? [...asked] : NO_PROPERTIES;
  if (unsetProperties.every(isUnset)) cache.set(key, { answer, unsetProperties });
  return answer;
}

function watching(assigned: AssignedProperties | undefined, asked: Set<string>): AssignedProperties {
  // On a port, LOC and PACKAGE_PIN are one property.
  const note = (property: string): void => {
    if (property === "LOC" || property === "PACKAGE_PIN") asked.add("LOC").add("PACKAGE_PIN");
    else asked.add(property);
  };
  return {
    valueOn: (object, property) => (note(property), assigned?.valueOn(object, property)),
    reachOf: (property) => (note(property), assigned?.reachOf(property)),
  };
}
