import { DESIGN_LIMITS } from "../../design/limits";
import { logicOfModule } from "../../design/logic/infer";
import type { Design } from "../../design/model/design";
import type { Module, Signal } from "../../design/model/module";
import {
  type CellObject,
  type DesignObject,
  instanceCell,
  instancePin,
  netObject,
  portObject,
  REGISTER_PINS,
  registerCell,
  registerPin,
} from "../../design/model/objects";
import type { Scope } from "../../design/model/scope";
import { widthOf } from "../../design/model/shape";
import { unlessUnsupported } from "../../design/query/find";
import { registerAt, storedSignalsOf } from "../../design/query/module-names";
import type { Cursor } from "../../design/query/patterns/automaton";
import { LEVEL } from "../../design/query/patterns/expression";
import { compilePattern, hasWildcard, matches, template } from "../../design/query/patterns/pattern";
import type { Answer } from "../../design/query/request";
import { getOrAdd } from "../../text/collections";
import { memoize } from "../../text/memo";
import { counted } from "../../text/wording";
import { UCF_LIMITS } from "./limits";
import { type BitStyle, looksInvented, visitBits, withSquareBrackets, xstNamesOf } from "./xst-spelling";

/** `PAD` is a name that can only be a port of the top, as in an OFFSET. */
export type UcfNameKind = "NET" | "INST" | "PIN" | "PAD";

/** Found, absent or unknown, as for an XDC query. The objects carry Vivado's names. */
export interface UcfAnswer extends Answer {
  /** It matches only when case is ignored, which ISE falls back on. */
  readonly isCaseFolded?: boolean;
}

const MOST_CACHED_NAMES = 20_000;
/** What XST appends for a copy of a register or net, and for the LUT that drives a net. */
const COPY = { register: template("(_[0-9]+)+"), net: template("(_?[0-9]+)+") };
const INVENTED_REASON = "XST makes up such names during synthesis";

const answersOf = memoize((_scope: Scope) => new Map<string, UcfAnswer>());

/**
 * Looks a name up as ISE does. `*` crosses levels of the hierarchy, unless the name ends in `/`.
 * A net on a port of the top is given as the port. INST also finds ports, since a pad is an instance of that name.
 */
export function resolveUcfName(design: Design, kind: UcfNameKind, name: string, scope = design.top): UcfAnswer {
  if (!scope) return { objects: [], unknown: design.whyNoTop };
  const answers = answersOf(scope);
  if (answers.size > MOST_CACHED_NAMES) answers.clear();
  return getOrAdd(answers, `${kind} ${name}`, () => {
    const exact = search(scope, kind, name.trim(), false);
    if (exact.objects.length > 0) return exact;
    const folded = search(scope, kind, name.trim(), true);
    if (folded.objects.length > 0) return { ...folded, isCaseFolded: true };
    return [exact, folded].find(({ unknown }) => unknown !== undefined) ?? variablesNamed(scope, kind, name.trim());
  });
}

/** XST puts the label of its process before a variable's name. */
function variablesNamed(scope: Scope, kind: UcfNameKind, name: string): Answer {
  const unlabelled = name.replace(/(?<=^|[/.])\w+\.(?=[^/]+$)/, "");
  if (unlabelled === name) return { objects: [] };
  const isVariable = (object: DesignObject): boolean => {
    if (object.kind === "pin") return isVariable(object.cell);
    if (object.kind !== "cell") return object.signal.isVariable === true;
    return object.type === "register" && object.register.target.signal.isVariable === true;
  };
  return { objects: search(scope, kind, unlabelled, true).objects.filter(isVariable) };
}

function search(scope: Scope, kind: UcfNameKind, name: string, ignoresCase: boolean): Answer {
  const compile = (text: string): Cursor => {
    const pattern = withSquareBrackets(text)
      .replaceAll("\\", "\\\\")
      .replace(/^\/|\/$/g, "");
    return compilePattern(pattern, { ignoresCase, crossesLevels: !text.endsWith("/") });
  };
  return unlessUnsupported(() => {
    const dot = kind === "PIN" ? name.lastIndexOf(".") : -1;
    if (dot < 0 && kind === "PIN" && hasWildcard(name)) return { objects: [], unknown: "the pattern names no pin" };
    if (dot < 0) {
      const bare = kind === "INST" ? name.replace(/\.PAD$/i, "") : name;
      return new Search(kind === "PIN" ? "PAD" : kind, bare).run(scope, compile(bare));
    }
    const cells = new Search("INST", name.slice(0, dot)).run(scope, compile(name.slice(0, dot)));
    return pinsOf(cells, compile(name.slice(dot + 1)));
  });
}

function pinsOf({ objects: cells, unknown }: Answer, pin: Cursor): Answer {
  const objects: DesignObject[] = [];
  let doubt = unknown;
  const addPins = (cell: CellObject): void => {
    if (cell.type === "register") {
      for (const name of REGISTER_PINS) if (matches(pin, name)) objects.push(registerPin(cell, name));
      return;
    }
    const { module } = cell.inner;
    const before = objects.length;
    for (const [{ item: port }, rest] of xstNamesOf(module).ports().starting(pin)) {
      const bit = (offset: number, end: Cursor): void => {
        if (end.isComplete) objects.push(instancePin(cell, port, offset));
      };
      visitBits(port.shape, rest, { style: "net", bit, unknown: (reason) => (doubt ??= reason) });
      // A primitive's bus pins are also written without brackets: ADDRA3.
      if (rest.isExact && /^\d+$/.test(rest.forced)) doubt ??= "ISE numbers the bits of this pin itself";
    }
    if (objects.length === before) doubt ??= module.portsUnknown;
  };
  for (const cell of cells) if (cell.kind === "cell") addPins(cell);
  return doubt === undefined ? { objects } : { objects, unknown: doubt };
}

class Search {
  private readonly found = new Map<string, DesignObject>();
  private readonly isInvented: boolean;
  private readonly isExact: boolean;
  /** The levels that the name spells out. */
  private leastDepth: number;
  /** Why there may be more, whatever is found. */
  private hidden: string | undefined;
  /** Why there may be something, if nothing is found. */
  private invented: string | undefined;
  private visits = 0;

  constructor(
    private readonly kind: Exclude<UcfNameKind, "PIN">,
    name: string,
  ) {
    this.isInvented = looksInvented(withSquareBrackets(name));
    this.isExact = !hasWildcard(name);
    this.leastDepth = name.split("/").filter(Boolean).length - 1;
  }

  run(scope: Scope, cursor: Cursor): Answer {
    this.leastDepth += scope.depth;
    if (!scope.parent) this.visitPorts(scope, cursor);
    if (this.kind !== "PAD" && !(this.isExact && this.kind === "NET" && this.found.size > 0)) this.visit(scope, cursor);
    const all = [...this.found.values()];
    // A register that drives a port has the port's name, and then the name means the register.
    const objects = this.isExact && all.some(isCell) ? all.filter(isCell) : all;
    const unknown = objects.length === 0 ? (this.hidden ?? this.invented) : this.isExact ? undefined : this.hidden;
    return unknown === undefined ? { objects } : { objects, unknown };
  }

  private visitPorts(top: Scope, cursor: Cursor): void {
    for (const [{ item: port }, rest] of xstNamesOf(top.module).ports().starting(cursor))
      this.visitBits(port, rest, "net", (offset) => portObject(top, port, offset));
    this.hidden ??= top.module.portsUnknown;
  }

  private visit(scope: Scope, cursor: Cursor): void {
    const { module } = scope;
    if (module.origin.kind === "primitive") {
      if (this.isExact) this.invented ??= `ISE may build ${module.name} from another primitive, one level down`;
      return;
    }
    if (++this.visits > UCF_LIMITS.scopesForName) {
      this.hidden = `the query looks into over ${counted(UCF_LIMITS.scopesForName, "instance")}`;
      return;
    }
    if (scope.depth > DESIGN_LIMITS.depth) {
      this.hidden ??= "the hierarchy is too deep";
      return;
    }
    if (module.origin.kind === "black-box") this.hidden ??= module.origin.reason;
    else if (isStub(module)) this.hidden ??= `'${module.name}' is empty, so a netlist may fill it`;
    const names = xstNamesOf(module);
    for (const [{ item: signal }, rest] of names.signals().starting(cursor)) this.visitSignal(scope, signal, rest);
    if (this.isInvented && scope.depth >= this.leastDepth) this.invented ??= INVENTED_REASON;
    const { gaps } = this.kind === "INST" ? logicOfModule(module) : module.body();
    this.hidden ??= gaps.find(({ prefix }) => cursor.after(prefix))?.reason;
    for (const [{ item: instance }, rest] of names.instances().starting(cursor)) {
      const child = scope.child(instance);
      if (this.kind === "INST" && rest.isComplete) this.add(instanceCell(child));
      const inside = rest.after(LEVEL);
      if (inside) this.visit(child, inside);
    }
  }

  private visitSignal(scope: Scope, signal: Signal, rest: Cursor): void {
    const isTopPort = !scope.parent && signal.direction !== undefined;
    const stored = this.kind === "INST" ? storedSignalsOf(scope.module).get(signal) : undefined;
    if (this.kind === "NET" && !isTopPort) this.visitBits(signal, rest, "net", (bit) => netObject(scope, signal, bit));
    else this.visitBits(signal, rest, "net", () => (stored || isTopPort ? undefined : INVENTED_REASON));
    this.visitBits(signal, rest, "register", (offset) => {
      const register = stored && registerAt(stored, offset);
      if (register) return registerCell(scope, register, offset);
      return widthOf(signal.shape) > 1 && signal.direction !== "in" ? INVENTED_REASON : undefined;
    });
  }

  /** `make` gives the object for a bit, or why there may be one. */
  private visitBits(
    signal: Signal,
    cursor: Cursor,
    style: BitStyle,
    make: (offset: number) => DesignObject | string | undefined,
  ): void {
    visitBits(signal.shape, cursor, {
      style,
      unknown: (reason) => (this.hidden ??= reason),
      bit: (offset, rest) => {
        const made = rest.isComplete ? make(offset) : undefined;
        if (typeof made === "object") this.add(made);
        else if (made) this.invented ??= made;
        else if (this.kind !== "PAD" && this.isExact && matches(COPY[style].start(), rest.forced))
          this.invented ??= INVENTED_REASON;
      },
    });
  }

  private add(object: DesignObject): void {
    this.found.set(`${object.kind} ${object.name}`, object);
  }
}

function isCell(object: DesignObject): boolean {
  return object.kind === "cell";
}

/** CORE Generator writes such a module to stand for a core's netlist. */
export function isStub(module: Module): boolean {
  const body = module.body();
  return module.origin.kind === "hdl" && body.instances.length === 0 && body.behaviour().processes.length === 0;
}
