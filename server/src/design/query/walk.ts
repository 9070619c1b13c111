import { getOrAdd } from "../../text/collections";
import { DESIGN_LIMITS } from "../limits";
import { logicOfModule } from "../logic/infer";
import type { Instance, Module } from "../model/module";
import {
  instanceCell,
  type InstanceCell,
  instancePin,
  netObject,
  REGISTER_PINS,
  registerCell,
  registerPin,
} from "../model/objects";
import type { Scope } from "../model/scope";
import type { Collector } from "./collector";
import { labelledRegisters } from "./labelled-registers";
import type { Site } from "./made-up/phantom";
import { addedPins, phantomsAt } from "./made-up/phantoms";
import {
  looseNamesOf,
  type ModuleNames,
  namesOf,
  registerAt,
  type StoredSignal,
  withoutBlockNumbers,
} from "./module-names";
import type { Cursor } from "./patterns/automaton";
import { type BitSearch, matchBits } from "./patterns/bits";
import { LEVEL } from "./patterns/expression";
import { matches } from "./patterns/pattern";
import { chanceOfPin } from "./register-pins";

const PIN_REASON = "synthesis decides whether the register is set or reset";

/** How a pattern reaches below the scope where it starts. */
export type Descent = "by-pattern" | "at-every-level" | "none";

/** Takes one pattern through the hierarchy, entering only what it can match, and hands the matches to a collector. */
export class Walk {
  /** Where the pattern matched no name, so that other instances of the module need no visit. */
  private barren: Map<Module, Set<Cursor>> | undefined = undefined;
  private readonly above: Module[] = [];
  private visits = 0;

  constructor(
    private readonly collector: Collector,
    private readonly descent: Descent,
    /** The pattern and filter as written. Given when the search is for the names that synthesis may make. */
    private readonly spelling?: string,
  ) {}

  visit(scope: Scope, cursor: Cursor): void {
    const { collector } = this;
    const { module } = scope;
    if (collector.isDone || module.origin.kind === "primitive" || this.barren?.get(module)?.has(cursor)) return;
    if (module.origin.kind === "black-box")
      return collector.addPhantom({ scope, head: "", reason: module.origin.reason });
    if (this.above.includes(module))
      return collector.addPhantom({ scope, head: "", reason: `'${module.name}' contains itself` });
    if (scope.depth >= DESIGN_LIMITS.depth) return collector.giveUp("the hierarchy is too large to search");
    if (++this.visits > DESIGN_LIMITS.scopesInQuery)
      return collector.giveUp(`the query looks into over ${DESIGN_LIMITS.scopesInQuery} instances`);
    if (!collector.admitsAnythingIn(scope)) return;
    const before = collector.candidates;
    this.above.push(module);
    this.searchModule(scope, cursor);
    this.above.pop();
    if (collector.candidates === before)
      getOrAdd((this.barren ??= new Map<Module, Set<Cursor>>()), module, () => new Set()).add(cursor);
  }

  /** The pins of an instance. `cursor` stands after its `/`. */
  visitPins(cell: InstanceCell, cursor: Cursor): void {
    const { collector } = this;
    const { module, instance } = cell.inner;
    const head = `${instance?.name}/`;
    for (const [port, rest] of namesOf(module).ports().starting(cursor)) {
      const search = this.bitSearch("bus", cell.scope, head + port.name, (offset) =>
        collector.add(instancePin(cell, port, offset)),
      );
      matchBits(port.shape, rest, search);
    }
    if (module.portsUnknown !== undefined)
      collector.addPhantom({ scope: cell.scope, head, reason: module.portsUnknown });
    const site = this.siteAt(cell.scope, cursor);
    if (site) collector.addPhantoms(addedPins(site, cell.inner));
  }

  private searchModule(scope: Scope, cursor: Cursor): void {
    const { collector } = this;
    const { module } = scope;
    const { admitsInferred } = collector;
    const { kind } = collector.request;
    const names = this.spelling === undefined ? namesOf(module) : looseNamesOf(module);
    this.searchInstances(scope, cursor, names);
    // An exact name that led into an instance needs none of this level's logic.
    if (cursor.isExact && this.descent === "by-pattern" && collector.objects.length > 0) return;
    if (kind === "net") this.searchNets(scope, cursor, names);
    else if (admitsInferred) {
      this.searchStored(scope, names.stored().starting(cursor));
      if (module.body().regions.length > 0) this.searchStored(scope, labelledRegisters(module, cursor));
    }
    for (const { prefix, reason } of kind === "net" || !admitsInferred
      ? module.body().gaps
      : logicOfModule(module).gaps) {
      const head = this.spelling === undefined ? prefix : withoutBlockNumbers(prefix);
      if (cursor.after(head)) collector.addPhantom({ scope, head: prefix, reason });
    }
    const site = this.siteAt(scope, cursor);
    if (site) collector.addPhantoms(phantomsAt(site, admitsInferred));
    if (this.descent !== "at-every-level") return;
    for (const instance of module.body().instances) this.enter(scope, instance, cursor);
  }

  private searchInstances(scope: Scope, cursor: Cursor, names: ModuleNames): void {
    const { collector } = this;
    const { kind } = collector.request;
    for (const [instance, rest] of names.instances().starting(cursor)) {
      if (collector.isDone) return;
      if (kind === "cell" && rest.isComplete) collector.add(instanceCell(scope.child(instance)));
      const inside = rest.after(LEVEL);
      if (!inside) continue;
      if (kind === "pin") this.visitPins(instanceCell(scope.child(instance)), inside);
      if (this.descent === "by-pattern") this.enter(scope, instance, inside);
    }
  }

  private enter(scope: Scope, instance: Instance, cursor: Cursor): void {
    const module = instance.module();
    if (module.origin.kind !== "primitive" && !this.barren?.get(module)?.has(cursor))
      this.visit(scope.child(instance), cursor);
  }

  private searchNets(scope: Scope, cursor: Cursor, names: ModuleNames): void {
    const { collector } = this;
    for (const [signal, rest] of names.signals().starting(cursor)) {
      const add = collector.forBits();
      const search = this.bitSearch("bus", scope, signal.name, (offset) => add(netObject(scope, signal, offset)));
      matchBits(signal.shape, rest, search);
    }
  }

  private searchStored(scope: Scope, matching: Iterable<[StoredSignal, Cursor]>): void {
    for (const [stored, rest] of matching) this.searchRegisters(scope, stored, rest.after("_reg"));
  }

  private searchRegisters(scope: Scope, stored: StoredSignal, cursor: Cursor | undefined): void {
    if (!cursor) return;
    const { collector } = this;
    const isPin = collector.request.kind === "pin";
    const add = collector.forBits();
    const search = this.bitSearch(isPin ? "pin" : "bit", scope, `${stored.signal.name}_reg`, (offset, rest) => {
      const register = registerAt(stored, offset);
      if (!register) return true;
      const cell = registerCell(scope, register, offset);
      if (!isPin) return add(cell);
      for (const pinName of REGISTER_PINS) {
        const chance = matches(rest, pinName) && chanceOfPin(cell, pinName);
        if (chance === "expected") collector.add(registerPin(cell, pinName));
        else if (chance === "possible") collector.addPossible(registerPin(cell, pinName), PIN_REASON);
      }
      return !collector.isDone;
    });
    matchBits(stored.signal.shape, cursor, search);
  }

  private bitSearch(mode: BitSearch["mode"], scope: Scope, head: string, found: BitSearch["found"]): BitSearch {
    return { mode, found, unknown: (reason) => this.collector.addUnsized(scope, head, reason) };
  }

  private siteAt(scope: Scope, cursor: Cursor): Site | undefined {
    const { spelling, collector } = this;
    return spelling === undefined || collector.isDone
      ? undefined
      : { request: collector.request, scope, cursor, spelling };
  }
}
