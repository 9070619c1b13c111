import type { Span } from "../../text/span";

/** A place where constraints may be hiding: a script that could not be read or followed. */
export interface Gap {
  readonly span: Span;
  readonly reason: string;
  /** The only commands that it can hide, where a broken line shows which were meant. */
  readonly commands?: readonly string[];
}

export function mayHide({ commands }: Gap, wanted: readonly string[]): boolean {
  return commands?.some((name) => wanted.includes(name)) ?? true;
}
