import type { Machine } from "./machine";
import type { TclValue } from "./value";
import { spelled, type Variable, type VariableName, type Variables } from "./variables";

/** Tcl's own commands that touch nothing of the interpreter but the variables that they read and write by name. */
const REPEATABLE_BUILTINS = new Set(
  [
    "set list expr concat if switch while for foreach lmap break continue append lappend incr puts",
    "llength lindex lrange lsearch lsort lreverse linsert lreplace lassign split join string format scan regexp regsub",
  ].flatMap((names) => names.split(" ")),
);

interface Write {
  readonly reference: VariableName;
  readonly variable: Variable;
}

interface Outcome extends Pick<Variable, "value" | "doubt"> {
  readonly reference: VariableName;
}

/** What one statement took from the interpreter and left in it. */
export class InterpreterUses {
  /** False once the statement has depended on, or changed, more than is noted here. */
  areRepeatable = true;
  private reads: Map<string, readonly [VariableName, TclValue]> | undefined;
  private writes: Map<string, Write> | undefined;
  private outcomes: readonly Outcome[] | undefined;
  /** The commands and functions that a procedure could take the place of. */
  private names: Set<string> | undefined;

  get touchVariables(): boolean {
    return this.reads !== undefined || this.outcomes !== undefined;
  }

  noteRead(reference: VariableName, value: TclValue | undefined): void {
    const key = spelled(reference);
    if (!value) this.areRepeatable = false;
    else if (!this.writes?.has(key)) (this.reads ??= new Map()).set(key, [reference, value]);
  }

  noteWrite(reference: VariableName, variable: Variable): void {
    (this.writes ??= new Map()).set(spelled(reference), { reference, variable });
  }

  noteName(name: string): void {
    (this.names ??= new Set()).add(name);
  }

  noteBuiltin(name: string): void {
    this.areRepeatable &&= REPEATABLE_BUILTINS.has(name);
  }

  /** Takes the variables as the statement leaves them: a branch that may not have run has made its own unknown by now. */
  finish(): void {
    if (!this.writes) return;
    const written = [...this.writes.values()];
    this.outcomes = written.map(({ reference, variable: { value, doubt } }) => ({ reference, value, doubt }));
    this.writes = undefined;
  }

  /** Whether the statement would run the same commands, read the same values, and succeed in writing. */
  holdIn(machine: Machine): boolean {
    const { variables } = machine;
    for (const [{ name, index }, value] of this.reads?.values() ?? []) {
      const variable = variables.find(name);
      const now = (index === undefined ? variable : variable?.elements?.get(index))?.value;
      // What stands for a variable in doubt, such as `$env(HOME)`, is made anew at each reading.
      const isSameDoubt =
        isBlankUnknown(value) && (now ? isBlankUnknown(now) && now.unknown : variable?.doubt) === value.unknown;
      if (now !== value && !isSameDoubt) return false;
    }
    for (const { reference } of this.outcomes ?? []) {
      if (variables.find(reference.name)?.[reference.index === undefined ? "elements" : "value"]) return false;
    }
    for (const name of this.names ?? []) if (machine.findProcedure(name)) return false;
    return true;
  }

  repeatIn(variables: Variables): void {
    for (const { reference, value, doubt } of this.outcomes ?? [])
      Object.assign(variables.locate(reference), { value, doubt, isWritten: true });
  }

  get isEmpty(): boolean {
    return !this.touchVariables && this.names === undefined;
  }
}

function isBlankUnknown(value: TclValue): boolean {
  return value.unknown !== undefined && !value.span && value.tag === undefined && value.items().length === 0;
}
