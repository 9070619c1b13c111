import { groupBy } from "../../text/collections";
import { memoize } from "../../text/memo";
import type { Flow, ModuleLogic, Register } from "../model/logic";
import type { Module, Signal } from "../model/module";
import type { ClockedProcess, CombinationalProcess } from "../model/process";
import { type Bits, logicOf, partOfPiece, sliceOf, type Slice, sourcesOf } from "../model/wiring";
import { BitRanges } from "./bit-ranges";
import { ProcessFlows } from "./process-flows";

/** A module's registers and combinational assignments, inferred on first use. */
export const logicOfModule: (module: Module) => ModuleLogic = memoize((module: Module) => {
  const body = module.body();
  const { processes, gaps } = body.behaviour();
  const inference = new Inference(module);
  const finishers = processes.map((process) =>
    process.kind === "clocked" ? inference.startClocked(process) : inference.startCombinational(process),
  );
  for (const finish of finishers) finish();
  const { registers, flows, caseSubjects, temporaries } = inference;
  return { registers, flows, caseSubjects, temporaries, gaps: [...new Set([...body.gaps, ...gaps])] };
});

/** Works in two rounds, since whether a variable holds state depends on what every other process reads. */
class Inference {
  readonly registers: Register[] = [];
  readonly flows: Flow[] = [];
  readonly caseSubjects = new Set<Signal>();
  readonly temporaries = new Set<Signal>();
  private readonly readFromEarlier = new Set<Signal>();
  private connected: Set<Signal> | undefined;

  constructor(private readonly module: Module) {}

  startClocked(process: ClockedProcess): () => void {
    const { clock, edge, span } = process;
    const walker = new ProcessFlows(true, span);
    const resetWalker = new ProcessFlows(true, span);
    const resets = process.asynchronous.flatMap(({ steps, conditions }) => resetWalker.flowsOf(steps, conditions));
    const loads = walker.flowsOf(process.steps);
    this.note(walker);
    this.note(resetWalker);
    for (const { signal } of sourcesOf(clock)) this.readFromEarlier.add(signal);
    return () => {
      for (const flow of walker.nextValueFlows().concat(resetWalker.nextValueFlows())) this.flows.push(flow);
      const isReset = new Set(resets);
      for (const [signal, flows] of groupBy(loads.concat(resets), (flow) => flow.target.signal)) {
        if (!walker.deferred.has(signal) && !resetWalker.deferred.has(signal) && !this.isReadLater(signal)) {
          this.temporaries.add(signal);
          continue;
        }
        const isAddressed = walker.addressed.has(signal);
        for (const { target, covering } of splitByCoverage(signal, flows)) {
          const asynchronous = covering.filter((flow) => isReset.has(flow));
          const clocked = covering.filter((flow) => !isReset.has(flow));
          this.registers.push({
            target,
            kind: "flip-flop",
            clock,
            edge,
            loads: clocked,
            asynchronous,
            isAddressed,
            span,
          });
        }
      }
    };
  }

  startCombinational({ steps, span }: CombinationalProcess): () => void {
    const walker = new ProcessFlows(false, span);
    const flows = walker.flowsOf(steps);
    this.note(walker);
    return () => {
      for (const flow of walker.nextValueFlows()) this.flows.push(flow);
      for (const [signal, ofSignal] of groupBy(flows, (flow) => flow.target.signal)) {
        const held = new BitRanges();
        for (const flow of ofSignal) {
          for (const { start, end } of walker.assigned.missing(flow.target)) held.add(start, end);
        }
        if (held.ranges.length === 0 || (!walker.deferred.has(signal) && !this.isReadLater(signal))) {
          for (const flow of ofSignal) this.flows.push(flow);
          continue;
        }
        for (const { target, covering: loads } of splitByCoverage(signal, ofSignal)) {
          if (held.intersects(target.offset, target.offset + target.width)) {
            const clock = gateOf(loads);
            this.registers.push({
              target,
              kind: "latch",
              clock,
              edge: "rising",
              loads,
              asynchronous: [],
              isAddressed: false,
              span,
            });
          } else for (const flow of loads) this.flows.push(narrowed(flow, target));
        }
      }
    };
  }

  private note(walker: ProcessFlows): void {
    for (const signal of walker.caseSubjects) this.caseSubjects.add(signal);
    for (const signal of walker.readBeforeAssigned) this.readFromEarlier.add(signal);
  }

  /** Whether anything sees the signal's value after the run of the process that assigned it. */
  private isReadLater(signal: Signal): boolean {
    if (signal.direction !== undefined || this.readFromEarlier.has(signal)) return true;
    if (signal.isVariable) return false;
    this.connected ??= new Set(
      this.module
        .body()
        .instances.flatMap((instance) => instance.connections().flatMap(({ bits }) => sourcesOf(bits)))
        .map((slice) => slice.signal),
    );
    return this.connected.has(signal);
  }
}

/** Cuts a signal wherever a flow starts or ends, so that every flow covers a part wholly or not at all. */
function splitByCoverage(signal: Signal, flows: readonly Flow[]): { target: Slice; covering: readonly Flow[] }[] {
  const whole = flows[0]?.target;
  if (whole?.width && flows.every(({ target }) => target.offset === whole.offset && target.width === whole.width))
    return [{ target: whole, covering: flows }];
  const cuts = [...new Set(flows.flatMap(({ target }) => [target.offset, target.offset + target.width]))].sort(
    (a, b) => a - b,
  );
  const indexOfCut = new Map(cuts.map((cut, index) => [cut, index]));
  const parts = cuts.slice(1).map((end, index) => {
    const start = cuts[index] ?? 0;
    return { target: sliceOf(signal, start, end - start), covering: [] as Flow[] };
  });
  for (const flow of flows) {
    const last = indexOfCut.get(flow.target.offset + flow.target.width) ?? 0;
    for (let index = indexOfCut.get(flow.target.offset) ?? last; index < last; index++)
      parts[index]?.covering.push(flow);
  }
  return parts.filter((part) => part.covering.length > 0);
}

function narrowed(flow: Flow, target: Slice): Flow {
  return { ...flow, target, source: partOfPiece(flow.source, target.offset - flow.target.offset, target.width) };
}

/** Each condition once. The flows of one branch share their list. */
export function conditionsOf(flows: readonly Flow[]): Slice[] {
  const conditions = new Set<Slice>();
  let last: readonly Slice[] | undefined;
  for (const flow of flows) {
    if (flow.conditions !== last) for (const slice of (last = flow.conditions)) conditions.add(slice);
  }
  return [...conditions];
}

function gateOf(loads: readonly Flow[]): Bits {
  const conditions = conditionsOf(loads);
  return conditions.length === 1 && conditions[0]?.width === 1 ? conditions : logicOf(1, conditions);
}
