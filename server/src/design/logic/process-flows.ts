import { getOrAdd, groupBy } from "../../text/collections";
import type { Span } from "../../text/span";
import type { Flow } from "../model/logic";
import type { Signal } from "../model/module";
import type { AssignStep, BranchStep, Step } from "../model/process";
import { BIT } from "../model/shape";
import { type Piece, selectBits, type Slice, sliceOf, sourcesOf } from "../model/wiring";
import { AssignedBits } from "./assigned-bits";

const FEW_CONDITIONS = 32;
/** Every arm of a branch gets all its conditions. Past this many, one made-up signal stands for them. */
const MOST_CONDITIONS = 256;
const nextValues = new WeakSet<Signal>();

/** Whether the signal was made up to carry a variable's new value within a clock cycle, or many conditions. It has no name in Vivado. */
export function isNextValue(signal: Signal): boolean {
  return nextValues.has(signal);
}

/** Flattens the steps of one process into flows, noting what decides whether a signal holds state. */
export class ProcessFlows {
  /** What every path assigns. */
  readonly assigned = new AssignedBits();
  readonly caseSubjects = new Set<Signal>();
  readonly addressed = new Set<Signal>();
  /** Signals that have an immediate assignment, and those that have a deferred one. */
  readonly immediate = new Map<Signal, Flow[]>();
  readonly deferred = new Set<Signal>();
  /** Signals read on some path that had not yet assigned them. */
  readonly readBeforeAssigned = new Set<Signal>();
  private readonly nextValueOf = new Map<Signal, Signal>();
  private readonly carried: Flow[] = [];

  constructor(
    private readonly isClocked: boolean,
    private readonly span: Span,
  ) {}

  flowsOf(steps: readonly Step[], conditions: readonly Slice[] = []): Flow[] {
    const flows: Flow[] = [];
    this.walk(steps, this.readAll(conditions, this.assigned), this.assigned, flows);
    return flows;
  }

  /** The flows into made-up signals, such as a variable's new value for the steps that read it after an assignment. */
  nextValueFlows(): readonly Flow[] {
    if (this.nextValueOf.size === 0) return this.carried;
    const fed = [...this.nextValueOf].flatMap(([signal, next]) =>
      (this.immediate.get(signal) ?? []).map((flow) => ({ ...flow, target: { ...flow.target, signal: next } })),
    );
    return fed.concat(this.carried);
  }

  private walk(steps: readonly Step[], conditions: readonly Slice[], assigned: AssignedBits, flows: Flow[]): void {
    for (const step of steps) {
      if (step.kind === "assign") this.assign(step, conditions, assigned, flows);
      else this.branch(step, conditions, assigned, flows);
    }
  }

  private branch(step: BranchStep, outer: readonly Slice[], assigned: AssignedBits, flows: Flow[]): void {
    if (step.subject) this.caseSubjects.add(step.subject.signal);
    const conditions = outer.concat(this.gathered(this.readAll(withoutRepeats(step.conditions), assigned)));
    const arms = step.arms.map((arm) => {
      const inArm = new AssignedBits(assigned);
      this.walk(arm, conditions, inArm, flows);
      return inArm;
    });
    if (step.isComplete) assigned.addCommon(arms);
  }

  private gathered(sources: readonly Slice[]): readonly Slice[] {
    if (sources.length <= MOST_CONDITIONS) return sources;
    const { span } = this;
    const target = sliceOf(nextValueSignal({ name: "the conditions", shape: BIT, span, attributes: [] }));
    this.carried.push({ target, source: { kind: "logic", width: 1, sources }, conditions: [], span });
    return [target];
  }

  private assign(step: AssignStep, outer: readonly Slice[], assigned: AssignedBits, flows: Flow[]): void {
    const { selectedBy, span } = step;
    const conditions = selectedBy ? outer.concat(this.readAll(selectedBy, assigned)) : outer;
    const value = step.value.map((piece) => this.readPiece(piece, assigned));
    let position = 0;
    for (const target of step.target) {
      const start = position;
      position += target.width;
      if (target.kind !== "slice" || target.width === 0) continue;
      const sources: readonly Piece[] = selectedBy
        ? [{ kind: "logic", width: target.width, sources: sourcesOf(value) }]
        : selectBits(value, start, target.width);
      let { offset } = target;
      for (const source of sources) {
        const flow = { target: sliceOf(target.signal, offset, source.width), source, conditions, span };
        offset += source.width;
        flows.push(flow);
        if (step.isImmediate) getOrAdd(this.immediate, target.signal, () => []).push(flow);
      }
      if (!step.isImmediate) this.deferred.add(target.signal);
      if (selectedBy) this.addressed.add(target.signal);
      // Without a clock, a computed index is far more often a loop that was not unrolled than a latch.
      const counts = this.isClocked ? step.isImmediate && !selectedBy : true;
      if (counts) assigned.add(target.signal, target.offset, target.offset + target.width);
    }
  }

  private readPiece(piece: Piece, assigned: AssignedBits): Piece {
    if (piece.kind === "slice") return this.read(piece, assigned);
    return piece.kind === "logic" ? { ...piece, sources: this.readAll(piece.sources, assigned) } : piece;
  }

  private readAll(slices: readonly Slice[], assigned: AssignedBits): Slice[] {
    return slices.map((slice) => this.read(slice, assigned));
  }

  private read(slice: Slice, assigned: AssignedBits): Slice {
    const { signal } = slice;
    if (!this.immediate.has(signal)) {
      this.readBeforeAssigned.add(signal);
      return slice;
    }
    const old = assigned.missing(slice);
    if (old.length > 0) this.readBeforeAssigned.add(signal);
    if (!this.isClocked) return slice;
    const next = getOrAdd(this.nextValueOf, signal, () => nextValueSignal(signal));
    for (const { start, end } of old) {
      const source = sliceOf(signal, start, end - start);
      this.carried.push({ target: { ...source, signal: next }, source, conditions: [], span: this.span });
    }
    return { ...slice, signal: next };
  }
}

/** A table written as a long chain of conditions reads the same address in each, and every arm gets them all. */
function withoutRepeats(slices: readonly Slice[]): readonly Slice[] {
  if (slices.length <= FEW_CONDITIONS) return slices;
  return [...groupBy(slices, ({ signal }) => signal).values()].flatMap((ofSignal) => [
    ...new Map(ofSignal.map((slice) => [`${slice.offset} ${slice.width}`, slice])).values(),
  ]);
}

function nextValueSignal({ name, shape, span }: Signal): Signal {
  const signal = { name, shape, span, attributes: [] };
  nextValues.add(signal);
  return signal;
}
