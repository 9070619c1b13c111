import { checkTextLength } from "../../../tcl/limits";
import type { TclValue } from "../../../tcl/value";
import { isBuiltAsList, textValue } from "../../../tcl/values";
import type { Span } from "../../../text/span";
import type { ConstraintObject, Selection } from "../../model/objects";
import type { QueryRecord } from "../../model/query-record";

/** A query's result as a Tcl list. Its items carry their objects, and are made only if a script looks at them. */
export class Collection implements TclValue {
  private made: readonly TclValue[] | undefined;
  private joined: string | undefined;

  constructor(
    readonly selection: Selection,
    /** Wildcards chose the objects, so LUTs and copies that synthesis makes may be among them too. */
    readonly mayHoldMadeUp: boolean = false,
    readonly record?: QueryRecord,
  ) {}

  get tag(): Collection {
    return this;
  }

  get span(): Span {
    return this.selection.span;
  }

  get unknown(): string | undefined {
    return this.selection.unknown;
  }

  get text(): string {
    if (this.joined !== undefined) return this.joined;
    const names = this.selection.objects.map((object) => object.name);
    checkTextLength(names.reduce((length, name) => length + name.length + 1, 0));
    return (this.joined = names.join(" "));
  }

  items(): readonly TclValue[] {
    return (this.made ??= this.selection.objects.map((object) => textValue(object.name, this.span, object)));
  }

  spanOf(): undefined {
    return undefined;
  }
}

/** The object behind an item of a collection. */
export function objectOf({ tag }: TclValue): ConstraintObject | undefined {
  return typeof tag === "object" && tag !== null && "kind" in tag ? (tag as ConstraintObject) : undefined;
}

/** A value taken apart: its collections, its single objects and its plain names. */
export interface Contents {
  readonly collections: Collection[];
  readonly objects: ConstraintObject[];
  readonly names: TclValue[];
  unknown: string | undefined;
}

export function contentsOf(value: TclValue): Contents {
  const contents: Contents = { collections: [], objects: [], names: [], unknown: undefined };
  const pending = [value];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const object = objectOf(next);
    contents.unknown ??= next.unknown;
    if (next.tag instanceof Collection) contents.collections.push(next.tag);
    else if (object) contents.objects.push(object);
    else if (next === value || isBuiltAsList(next)) for (const item of next.items().toReversed()) pending.push(item);
    else if (next.text !== "") contents.names.push(next);
  }
  return contents;
}
