const NONE: readonly never[] = [];

/** Finds a list's items by name. The list must be complete by the first question. */
export class NameIndex<T> {
  private itemNames: readonly string[] | undefined;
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
    const present = names.filter((name) => groups.has(name));
    if (present.length < 2) return present[0] === undefined ? NONE : (groups.get(present[0]) ?? NONE);
    const itemNames = this.namesOfItems();
    const wanted = new Set(present);
    return this.items.filter((_item, index) => wanted.has(itemNames[index] as string));
  }

  /** Takes the names of the items that an edit left at either end, since fetching each item from memory is the main cost. */
  succeed({ items: before, itemNames, byName }: NameIndex<T>): void {
    if (!itemNames) return;
    const { items } = this;
    const shorter = Math.min(items.length, before.length);
    let [head, tail] = [0, 0];
    while (head < shorter && items[head] === before[head]) head++;
    while (head + tail < shorter && items[items.length - 1 - tail] === before[before.length - 1 - tail]) tail++;
    const isSame = head === items.length && head === before.length;
    const between = items.slice(head, items.length - tail).map(this.nameOf);
    this.itemNames = isSame
      ? itemNames
      : itemNames.slice(0, head).concat(between, itemNames.slice(before.length - tail));
    this.byName = isSame ? byName : undefined;
  }

  private namesOfItems(): readonly string[] {
    return (this.itemNames ??= this.items.map(this.nameOf));
  }

  private groups(): Map<string, T[]> {
    if (this.byName) return this.byName;
    const byName = new Map<string, T[]>();
    this.namesOfItems().forEach((name, index) => {
      const item = this.items[index] as T;
      if (!byName.get(name)?.push(item)) byName.set(name, [item]);
    });
    return (this.byName = byName);
  }
}
