import { getOrAdd } from "../text/collections";
import type { Doubt, Forgettable } from "./doubt";
import { TclError } from "./error";
import type { TclCall } from "./host";
import type { InterpreterUses } from "./interpreter-uses";
import type { TclValue } from "./value";
import { unknownValue } from "./values";

/** A scalar, an array, or neither once it is unset. */
export class Variable implements Forgettable {
  value: TclValue | undefined;
  elements: Map<string, Variable> | undefined;
  /** Why it may be unset, or as an array may have other elements. */
  doubt: string | undefined;
  /** Whether the script has set or unset it, so that nothing unseen can have given it its value. */
  isWritten = false;

  get exists(): boolean {
    return this.value !== undefined || this.elements !== undefined;
  }

  forget(reason: string): void {
    this.doubt = reason;
    if (!this.elements) this.value = unknownValue(reason);
  }
}

export interface Frame {
  /** Without leading colons; empty for the global one. */
  readonly namespace: string;
  /** Only a procedure has them. */
  readonly locals: Map<string, Variable> | undefined;
  readonly caller: Frame | undefined;
  readonly level: number;
  /** The command that made the frame. */
  readonly call: TclCall | undefined;
}

/** `a(b)` is the name `a` with the index `b`. */
export interface VariableName {
  readonly name: string;
  readonly index?: string;
}

export function variableName(text: string): VariableName {
  const open = text.endsWith(")") ? text.indexOf("(") : -1;
  return open < 0 ? { name: text } : { name: text.slice(0, open), index: text.slice(open + 1, -1) };
}

export function spelled({ name, index }: VariableName): string {
  return index === undefined ? name : `${name}(${index})`;
}

/** A name's full path from the global namespace, without leading colons. */
export function qualify(name: string, namespace: string): string {
  if (name.startsWith("::")) return name.replace(/^:+/, "");
  return namespace ? `${namespace}::${name}` : name;
}

const FROM_OUTSIDE = ["env", "tcl_platform", "argv", "argc", "argv0", "auto_path", "tcl_version", "tcl_patchLevel"];

export class Variables {
  /** The variables of all namespaces, by full path. */
  readonly shared = new Map<string, Variable>();
  readonly globalFrame: Frame = { namespace: "", locals: undefined, caller: undefined, level: 0, call: undefined };
  frame = this.globalFrame;
  /** Set while a statement is being recorded. */
  uses: InterpreterUses | undefined;

  constructor(private readonly doubt: Doubt) {
    for (const name of [...FROM_OUTSIDE, "errorInfo", "errorCode"]) {
      this.declare(name).forget(`'$${name}' depends on how and where Vivado is run`);
    }
  }

  inFrame(frame: Frame, run: () => TclValue): TclValue {
    const before = this.frame;
    this.frame = frame;
    try {
      return run();
    } finally {
      this.frame = before;
    }
  }

  /** The variables that a plain name can mean here. */
  get visible(): ReadonlyMap<string, Variable> {
    return this.frame.locals ?? this.shared;
  }

  find(name: string): Variable | undefined {
    return this.tableOf(name, this.frame).get(this.keyOf(name, this.frame));
  }

  declare(name: string, frame = this.frame): Variable {
    return getOrAdd(this.tableOf(name, frame), this.keyOf(name, frame), () => new Variable());
  }

  /** Makes a name of this frame stand for another variable. */
  link(name: string, target: Variable): void {
    const { locals, namespace } = this.frame;
    if (locals) locals.set(name, target);
    else this.shared.set(qualify(name, namespace), target);
  }

  /** `undefined` if it is not set. */
  read(reference: VariableName): TclValue | undefined {
    const value = this.valueOf(reference);
    this.uses?.noteRead(reference, value);
    return value;
  }

  /** Keeps the statement that is running from being repeated from its record. */
  noteUnrecordedUse(): void {
    if (this.uses) this.uses.areRepeatable = false;
  }

  private valueOf(reference: VariableName): TclValue | undefined {
    const variable = this.find(reference.name);
    if (!variable) return undefined;
    if (reference.index === undefined) {
      if (variable.elements && variable.doubt !== undefined) return unknownValue(variable.doubt);
      if (variable.elements) throw new TclError(`can't read "${reference.name}": variable is array`);
      return variable.value;
    }
    const value = variable.elements?.get(reference.index)?.value;
    if (value) return value;
    if (variable.doubt !== undefined) return unknownValue(variable.doubt);
    if (variable.value) throw new TclError(`can't read "${spelled(reference)}": variable isn't array`);
    return undefined;
  }

  write(reference: VariableName, value: TclValue): TclValue {
    const variable = this.locate(reference);
    if (variable.doubt !== undefined) variable.elements = undefined;
    if (variable.elements) throw new TclError(`can't set "${reference.name}": variable is array`);
    variable.value = value;
    variable.doubt = undefined;
    this.noteWrite(variable);
    this.uses?.noteWrite(reference, variable);
    return value;
  }

  /** The variable or element, made if need be. */
  locate(reference: VariableName, frame = this.frame): Variable {
    const variable = this.declare(reference.name, frame);
    if (reference.index === undefined) return variable;
    return getOrAdd(this.elementsOf(variable, spelled(reference)), reference.index, () => new Variable());
  }

  elementsOf(variable: Variable, name: string): Map<string, Variable> {
    if (variable.value && variable.doubt === undefined) throw new TclError(`can't set "${name}": variable isn't array`);
    variable.value = undefined;
    variable.isWritten = true;
    return (variable.elements ??= new Map());
  }

  unset(variable: Variable): void {
    variable.value = variable.elements = variable.doubt = undefined;
    this.noteWrite(variable);
  }

  /** Any element of the array may have been set. */
  forgetElements(name: string, reason: string): void {
    const variable = this.declare(name);
    for (const element of this.elementsOf(variable, name).values()) element.forget(reason);
    variable.doubt = reason;
  }

  private noteWrite(variable: Variable): void {
    variable.isWritten = true;
    this.doubt.noteWrite(variable);
  }

  private tableOf(name: string, { locals }: Frame): Map<string, Variable> {
    return locals && !name.includes("::") ? locals : this.shared;
  }

  /** Inside a namespace, a name that the namespace lacks means the global variable if there is one. */
  private keyOf(name: string, { locals, namespace }: Frame): string {
    if (locals && !name.includes("::")) return name;
    const path = qualify(name, namespace);
    return namespace && !this.shared.has(path) && this.shared.has(name) ? name : path;
  }
}
