import type { TclValue } from "./value";
import type { VariableName, Variables } from "./variables";

type Use = readonly [VariableName, TclValue];

/** The variables that one statement read and wrote. */
export class VariableUses {
  /** False once the statement has depended on, or changed, more of the interpreter than these. */
  areRepeatable = true;
  private reads: Use[] | undefined;
  private writes: Use[] | undefined;

  get any(): boolean {
    return this.reads !== undefined || this.writes !== undefined;
  }

  noteRead(reference: VariableName, value: TclValue | undefined): void {
    if (value) (this.reads ??= []).push([reference, value]);
    else this.areRepeatable = false;
  }

  noteWrite(reference: VariableName, value: TclValue): void {
    (this.writes ??= []).push([reference, value]);
  }

  /** Whether the statement would read the same values, and succeed in writing. */
  holdIn(variables: Variables): boolean {
    const isSame = ([{ name, index }, value]: Use): boolean => {
      const variable = variables.find(name);
      return (index === undefined ? variable : variable?.elements?.get(index))?.value === value;
    };
    const isWritable = ([{ name, index }]: Use): boolean =>
      variables.find(name)?.[index === undefined ? "elements" : "value"] === undefined;
    return (this.reads ?? []).every(isSame) && (this.writes ?? []).every(isWritable);
  }

  repeatIn(variables: Variables): void {
    for (const [reference, value] of this.writes ?? []) variables.write(reference, value);
  }
}
