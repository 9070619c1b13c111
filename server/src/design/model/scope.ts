import type { Instance, Module } from "./module";

type ModuleFinder = (parent: Scope, instance: Instance) => Module;

let scopesMade = 0;

/** One instance in the hierarchy, or the top. Children are made when asked for, and then compare by identity. */
export class Scope {
  /** Scopes that are made one after another have neighbouring numbers. */
  readonly id: number = scopesMade++;
  /** `u_core/u_alu`; empty for the top. */
  readonly path: string;
  readonly depth: number;
  /** For `keptWithScope`. */
  derived: unknown[] | undefined = undefined;
  private made: Map<Instance, Scope> | undefined = undefined;

  private constructor(
    private known: Module | undefined,
    private readonly moduleIn: ModuleFinder,
    readonly parent?: Scope,
    readonly instance?: Instance,
  ) {
    // Unlike a template, `join` gives a flat string, which every name in the scope would otherwise flatten anew.
    this.path = parent?.parent ? [parent.path, instance?.name].join("/") : (instance?.name ?? "");
    this.depth = parent ? parent.depth + 1 : 0;
  }

  static ofTop(module: Module, moduleIn: ModuleFinder): Scope {
    return new Scope(module, moduleIn);
  }

  get module(): Module {
    return (this.known ??= this.moduleIn(this.parent as Scope, this.instance as Instance));
  }

  /** The full name of something in this scope. */
  nameOf(localName: string): string {
    return this.path === "" ? localName : `${this.path}/${localName}`;
  }

  child(instance: Instance): Scope {
    this.made ??= new Map();
    let child = this.made.get(instance);
    if (!child) this.made.set(instance, (child = new Scope(undefined, this.moduleIn, this, instance)));
    return child;
  }

  children(): Scope[] {
    return this.module.body().instances.map((instance) => this.child(instance));
  }
}

let slotsTaken = 0;

/** `memoize` for what nearly every scope has. A WeakMap of that size would slow down each collection. */
export function keptWithScope<V extends object>(compute: (scope: Scope) => V): (scope: Scope) => V {
  const slot = slotsTaken++;
  return (scope) => ((scope.derived ??= new Array<unknown>(slotsTaken))[slot] ??= compute(scope)) as V;
}
