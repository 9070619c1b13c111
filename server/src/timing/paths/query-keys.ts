import type { ConstraintSet } from "../../constraints/model/constraint-set";
import type { QueryRecord } from "../../constraints/model/query-record";
import { Collection, contentsOf } from "../../constraints/xdc/queries/collection";
import { isScoped } from "../../constraints/xdc/queries/scoping";
import { hasWildcard } from "../../design/query/patterns/pattern";
import type { TclValue } from "../../tcl/value";

const WITHOUT_EFFECT = new Set(["-quiet", "-verbose", "patterns"]);

export function clockKey(name: string): string {
  return `clock ${name}`;
}

/**
 * Stands in for the objects of queries that cannot be answered: one key for each pattern, equal where the question is.
 * `undefined` if even the question is not known.
 */
export function queryKeysOf(value: TclValue | undefined, constraints: ConstraintSet): string[] | undefined {
  if (!value) return undefined;
  const { collections, objects, names, unknown } = contentsOf(value);
  if (collections.length === 0 && unknown !== undefined) return undefined;
  if (objects.length > 0 || names.some((name) => name.unknown !== undefined)) return undefined;
  const parts = collections.map(({ record }) => record && keysOfQuery(record, constraints));
  if (names.length > 0 && movesAround(constraints)) return undefined;
  const bareNames = names.map(({ text }) => `name ${text}`);
  return parts.every((part) => part !== undefined) ? [...parts.flat(), ...bareNames] : undefined;
}

function keysOfQuery({ command, request }: QueryRecord, constraints: ConstraintSet): string[] | undefined {
  const isForClocks = command.facts.returns === "clock";
  if (!request && !isForClocks && movesAround(constraints)) return undefined;
  const options = command.args
    .filter(({ name }) => !WITHOUT_EFFECT.has(name))
    .map(({ name, value }) => {
      const text = value instanceof Collection ? queryKeysOf(value, constraints)?.join() : command.text(name);
      return value && text === undefined ? undefined : `${name}=${text ?? ""}`;
    });
  const patterns = command.all("patterns").flatMap(({ value }) => value ?? []);
  if (options.includes(undefined) || patterns.some(({ unknown }) => unknown !== undefined)) return undefined;
  const texts = patterns.length > 0 ? patterns.flatMap(({ text }) => text.split(/\s+/).filter(Boolean)) : ["*"];
  return texts.map((text) =>
    isForClocks && options.length === 0 && !hasWildcard(text)
      ? clockKey(text)
      : [command.facts.name, request?.scope.path, ...options.toSorted(), text].join(" "),
  );
}

/** The same name may then mean different objects in different places. */
function movesAround(constraints: ConstraintSet): boolean {
  return constraints.files.some(isScoped) || constraints.commandsNamed("current_instance").length > 0;
}
