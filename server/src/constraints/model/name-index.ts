import { groupBy } from "../../text/collections";

const NONE: readonly never[] = [];

/** Finds a list's items by name. The list must be complete by the first question. */
export class NameIndex<T> {
  private byName: Map<string, T[]> | undefined;

  constructor(
    private readonly items: readonly T[],
    private readonly nameOf: (item: T) => string,
  ) {}

  names(): Iterable<string> {
    return this.groups().keys();
  }

  /** In the list's order. */
  named(names: readonly string[]): readonly T[] {
    const groups = this.groups();
    const [first, second] = names.filter((name) => groups.has(name));
    if (second === undefined) return groups.get(first ?? "") ?? NONE;
    const wanted = new Set(names);
    return this.items.filter((item) => wanted.has(this.nameOf(item)));
  }

  private groups(): Map<string, T[]> {
    return (this.byName ??= groupBy(this.items, this.nameOf));
  }
}
