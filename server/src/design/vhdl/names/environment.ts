import type { ComponentDeclaration, Subprogram } from "../../../syntax/vhdl/tree/declarations";
import type { Expression, Name } from "../../../syntax/vhdl/tree/expressions";
import type { Span } from "../../../text/span";
import type { Signal } from "../../model/module";
import { standardEntries } from "../builtins/standard";
import type { Type } from "../values/types";
import { giveUp } from "../values/unevaluable";
import type { EnumValue, Value } from "../values/value";
import type { Runtime } from "./runtime";

/** A constant, generic, signal, variable or parameter, or an alias of one. */
export interface DataObject {
  readonly kind: "object";
  type(): Type;
  read(): Value;
  /** For what is hardware, its wires, whatever it is known to hold. */
  readonly target?: () => Value;
  readonly signal?: Signal;
  /** For a variable of a function that is being run. */
  content?: Value;
  /** For an alias, the name that it stands for. */
  readonly aliased?: { readonly name: Expression; readonly environment: Environment };
}

export interface SubprogramEntry {
  readonly kind: "subprogram";
  readonly node: Subprogram;
  readonly environment: Environment;
}

export interface ComponentEntry {
  readonly kind: "component";
  readonly node: ComponentDeclaration;
  readonly environment: Environment;
}

export type BuiltinFunction = (args: readonly Value[], environment: Environment) => Value;

export type Entry =
  | DataObject
  | SubprogramEntry
  | ComponentEntry
  | { readonly kind: "type"; type(): Type }
  | { readonly kind: "literal"; readonly value: EnumValue }
  | { readonly kind: "builtin"; readonly call: BuiltinFunction }
  | { readonly kind: "package"; environment(): Environment }
  | { readonly kind: "library"; readonly name: string | undefined };

/** Entries, or how to find them when they are first needed. */
type Meaning = Entry | (() => readonly Entry[]);

interface Slot {
  readonly meanings: Meaning[];
  /** Some meaning is a function. */
  isDeferred: boolean;
  /** Until this ends, the name still means what it does outside. */
  readonly declaration: Span | undefined;
}

/** What a use clause opens: a package, or why it cannot be. */
interface Use {
  open(): Environment | string;
  readonly onlyOverloads: boolean;
}

const NONE: readonly Entry[] = [];

function isOverloadable({ kind }: Entry): boolean {
  return kind === "subprogram" || kind === "literal" || kind === "builtin";
}

/** The names of one declarative region. */
export class Environment {
  /** For a package, the region of its body. */
  body: (() => Environment | undefined) | undefined;
  /** Why a name that is not found here may be declared all the same. */
  doubt: string | undefined;
  private slots: Map<string, Slot> | undefined;
  private uses: Use[] | undefined;

  /** `library` is what `work` means here. */
  constructor(
    readonly runtime: Runtime,
    readonly library: string | undefined,
    readonly parent?: Environment,
  ) {}

  child(): Environment {
    return new Environment(this.runtime, this.library, this);
  }

  declare(key: string, meaning: Meaning, declaration?: Span): void {
    this.slots ??= new Map();
    const slot = this.slots.get(key);
    const isDeferred = typeof meaning === "function";
    const isOverload = isDeferred || isOverloadable(meaning);
    if (slot && isOverload) {
      slot.meanings.push(meaning);
      slot.isDeferred ||= isDeferred;
    } else this.slots.set(key, { meanings: [meaning], isDeferred, declaration });
    if (key.startsWith('"')) this.runtime.overloadedOperators.add(key.slice(1, -1));
  }

  use(use: Use): void {
    (this.uses ??= []).push(use);
  }

  /** Declared in this very region. */
  own(key: string, place?: Span): readonly Entry[] {
    const slot = this.slots?.get(key);
    if (!slot) return NONE;
    const { declaration, meanings } = slot;
    if (place && declaration && place.start < declaration.end && place.file === declaration.file) return NONE;
    if (!slot.isDeferred) return meanings as Entry[];
    return meanings.flatMap((meaning) => (typeof meaning === "function" ? meaning() : meaning));
  }

  /** One entry, or all the overloads from the innermost on. What is declared hides what is used. */
  lookup(key: string, place?: Span): readonly Entry[] {
    let found = NONE;
    for (let region: Environment | undefined = this.innermost; region; region = region.parent) {
      const entries = region.own(key, place);
      if (!entries[0]) continue;
      if (!isOverloadable(entries[0])) return found.length > 0 ? found : entries;
      found = found.concat(entries);
    }
    for (let region: Environment | undefined = this.innermost; region; region = region.parent) {
      if (!region.uses) continue;
      for (const use of region.uses) {
        const used = use.open();
        const entries = typeof used === "string" ? NONE : used.own(key);
        if (!entries[0]) continue;
        if (isOverloadable(entries[0])) found = found.concat(entries.filter((entry) => !found.includes(entry)));
        else if (found.length === 0 && !use.onlyOverloads) return entries;
      }
    }
    const standard = standardEntries(key);
    return found.length === 0 ? standard : found.concat(standard.filter(isOverloadable));
  }

  /** Makes sure that the packages in use have declared their operators. */
  openPackages(): void {
    for (const use of this.uses ?? []) use.open();
    this.parent?.openPackages();
  }

  /** Gives up on a name that nothing declares, blaming what might have. */
  undeclared(name: Name): never {
    const doubt = this.firstDoubt();
    return giveUp(`'${name.text}' is not declared${doubt ? `, and ${doubt}` : ""}`);
  }

  private firstDoubt(): string | undefined {
    const doubts = (this.uses ?? [])
      .map((use) => use.open())
      .map((used) => (typeof used === "string" ? used : used.doubt));
    return this.doubt ?? doubts.find(Boolean) ?? this.parent?.firstDoubt();
  }

  private get innermost(): Environment {
    return this;
  }
}

export function constantObject(value: Value, type: Type): DataObject {
  return { kind: "object", type: () => type, read: () => value };
}
