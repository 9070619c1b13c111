import type { ConstraintFile } from "../../constraints/model/constraint-file";
import { quoteElement } from "../../syntax/tcl/list";
import type { Fix } from "../../text/finding";
import { TIMING_COMMANDS } from "../../timing/statements";
import type { RuleContext } from "../rule";

/** Timing advice is for Vivado, for a chip's top, and only when all the constraints are in view. */
export function wantsTimingAdvice({ constraints, project, design }: RuleContext): boolean {
  if (constraints.tool !== "vivado" || !design.top) return false;
  if (constraints.whyMayHoldMore(...TIMING_COMMANDS) !== undefined) return false;
  return !project.mayHaveMoreConstraints && !project.outOfContext && project.constraints.length > 0;
}

/** `[get_ports clk]`, `[get_cells {a_reg[0] b_reg}]`. */
export function queryFor(kind: "ports" | "cells" | "pins" | "clocks", ...names: readonly string[]): string {
  return `[get_${kind} ${quoteElement(names.map((name) => (/^[\w./*[\]]+$/.test(name) ? name : quoteElement(name))).join(" "))}]`;
}

/** Adds lines to the user's constraints: `first` ahead of every command, for a clock that others will use. */
export function writeConstraint(
  title: string,
  lines: readonly string[],
  where: "first" | "last",
  context: RuleContext,
): Fix[] {
  const own = context.project.constraints.filter(isForWholeDesign);
  const file = where === "first" ? own[0] : own.at(-1);
  const source = file && context.files.source(file.path);
  if (!source) return [];
  const { text, lineEnd } = source;
  const written = lines.map((line) => line + lineEnd).join("");
  const firstCommand = where === "first" ? text.search(/^[ \t]*[^#\s]/m) : -1;
  if (firstCommand >= 0) return [{ title, edits: [{ span: source.span(firstCommand, firstCommand), text: written }] }];
  const lead = /(^|[\r\n])$/.test(text) ? "" : lineEnd;
  return [{ title, edits: [{ span: source.span(text.length, text.length), text: lead + written }] }];
}

function isForWholeDesign({ format, scopedToRef, scopedToCells, usedIn }: ConstraintFile): boolean {
  return format === "xdc" && !scopedToRef && !scopedToCells && usedIn !== "synthesis";
}
