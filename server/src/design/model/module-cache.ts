import { getOrAdd } from "../../text/collections";
import type { Module } from "./module";
import type { Binder } from "./unit";

/** Modules by what tells them apart. After an edit it holds only those that the edit left as they were. */
export class ModuleCache {
  private readonly modules = new Map<string, Module>();
  private prunedTo: Binder["survivors"] = undefined;

  constructor(private readonly binder: Binder) {}

  get size(): number {
    return this.current().size;
  }

  getOrAdd(key: string, make: () => Module): Module {
    return getOrAdd(this.current(), key, make);
  }

  private current(): Map<string, Module> {
    const { survivors } = this.binder;
    if (survivors !== this.prunedTo) {
      for (const [key, module] of this.modules) if (!survivors?.has(module)) this.modules.delete(key);
      this.prunedTo = survivors;
    }
    return this.modules;
  }
}
