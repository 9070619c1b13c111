import type { ObjectKind } from "../../facts/object-kind";
import type { ConstraintStore } from "./constraint-store";
import type { QueryRecord } from "./query-record";

/** A part of a constraint set, as a list that has the very same items for as long as the part is unchanged. */
export type Topic = (constraints: ConstraintStore, key: string) => readonly unknown[];

export const TOPICS = {
  /** Differs between any two readings. */
  text: (constraints) => [constraints],
  tool: ({ tool }) => [tool],
  files: ({ files }) => files,
  commands: ({ commands }) => commands,
  commandsNamed: (constraints, name) => constraints.commandsNamed(name),
  queries: (constraints) => withFilterInputs(constraints.queries, constraints),
  queriesFor: (constraints, kind) => withFilterInputs(constraints.queriesFor(kind as ObjectKind), constraints),
  relatedQueries: (constraints) => constraints.relatedQueries(),
  missedQueries: (constraints) => withFilterInputs(constraints.missedQueries(), constraints),
  clocks: ({ clocks }) => clocks.state(),
  gaps: ({ gaps }) => gaps.map(({ reason }) => reason),
  gapFor: (constraints, commands) => [constraints.whyMayHoldMore(...commands.split(" "))],
  coreCommands: ({ coreCommands }) => coreCommands,
  coreAssignments: ({ coreAssignments }) => coreAssignments,
  assignments: ({ properties }) => properties.assignments,
  assignmentsOf: ({ properties }, name) => properties.assignmentsOf(name),
  propertyNames: ({ properties }) => properties.names(),
  effectsOf: ({ properties }, name) => properties.effectsOf(name),
  reachOf: ({ properties }, name) => [properties.reachOf(name)],
} satisfies Record<string, Topic>;

/** A query's request can be searched again, and its filter then reads the properties. */
function withFilterInputs(queries: readonly QueryRecord[], constraints: ConstraintStore): readonly unknown[] {
  const inputs = queries.length > 0 ? constraints.filterInputs() : [];
  return inputs.length > 0 ? [...queries, ...inputs] : queries;
}

/** The topics that something has looked at, each with its keys. */
export class Reads extends Map<Topic, Set<string>> {
  note(topic: Topic, key = ""): void {
    const keys = this.get(topic);
    if (keys) keys.add(key);
    else this.set(topic, new Set([key]));
  }
}
