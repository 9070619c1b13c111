import type { SourceFile } from "../text/source-file";
import { builtins } from "./commands";
import { TclError } from "./error";
import type { TclHost, TclMode } from "./host";
import { type InterpreterOptions, Machine } from "./machine";
import { problemsOf, runFile } from "./run-file";
import { RaisedError, Signal } from "./signal";
import type { StatementMemory } from "./statement-memory";
import type { TclValue } from "./value";
import { unknownValue } from "./values";
import { encodingProblem } from "./vivado/encoding";

/** Variables and procedures last from one file to the next, as they do in Vivado. */
export class Interpreter {
  private readonly machine: Machine;

  constructor(
    protected readonly host: TclHost,
    options: InterpreterOptions = {},
  ) {
    this.machine = new Machine(host, builtins(), options);
  }

  /** Runs a file, reporting each top-level command that fails and going on. Returns the last result. Never throws. */
  run(file: SourceFile, mode: TclMode, memory?: StatementMemory): TclValue {
    this.machine.mode = mode;
    const encoding = encodingProblem(file);
    if (encoding) this.host.report(encoding);
    try {
      return runFile(file, this.machine, memory);
    } catch (thrown) {
      // Only a `return` with a code or level of its own gets this far.
      if (thrown instanceof Signal) return thrown.value;
      if (!(thrown instanceof TclError)) throw thrown;
      const span = (thrown instanceof RaisedError ? thrown.value.span : undefined) ?? file.span(0, 0);
      for (const problem of problemsOf(thrown, span)) this.host.report(problem);
      this.machine.skip(span, "the script ends with an error");
      return unknownValue(thrown.message);
    }
  }

  /** Gives a global variable its value before a script runs. */
  setVariable(name: string, value: TclValue): void {
    this.machine.variables.write({ name: `::${name}` }, value);
  }
}
