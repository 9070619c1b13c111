import type {
  Argument,
  Assignment,
  BlockStatement,
  ChoiceStatement,
  Expression,
  LoopStatement,
  Statement,
} from "../../../syntax/verilog/tree";
import { targetNames } from "../../../syntax/verilog/walk";
import type { Span } from "../../../text/span";
import type { Gap, Signal } from "../../model/module";
import type { Step } from "../../model/process";
import { logicOf, sourcesOf, widthOfBits, type Slice } from "../../model/wiring";
import { CHEAP_STEPS, orUndefined } from "../constants/effort";
import { evaluateAs, matches } from "../constants/evaluate";
import { bindArguments, type Jump } from "../constants/interpreter";
import type { Names, VariableEntity } from "../constants/names";
import { vectorType } from "../constants/types";
import type { Value } from "../constants/values";
import { blockScope } from "./block-scopes";
import { coversAllValues } from "./coverage";
import { onlyGathers, targetsIn } from "./loops";
import { findEntity, isConstant, truthOf } from "./reads";
import { conditionOf, readsOf, widthOfExpression, wire, wireTarget, type Target } from "./wiring";

/** Past these, a loop is lowered once, with its counter as a computed index. */
const MOST_ROUNDS_IN_LOOP = 2048;
const MOST_ROUNDS_IN_PROCESS = 16_384;
/** Past this, a module no longer unrolls the loops that only gather inputs. */
const ROUNDS_OF_ANY_LOOP = 32;
const MOST_TASKS_DEEP = 16;
const MOST_TASK_CALLS = 10_000;
/** Of a chain of `?:`, so many become arms and the rest is logic. */
const MOST_CONDITIONAL_ARMS = 64;
const RETURN = { leaves: "the task" };

type Known = ReadonlyMap<VariableEntity, Value>;

const NOTHING_KNOWN: Known = new Map();

/** What the processes of one module share. */
export interface Findings {
  readonly gaps: Gap[];
  readonly assigned: Set<Signal>;
  /** Of all loops so far. */
  rounds: number;
}

/** Lowers the statements of one process. While it runs, variables with a constant value carry it in `known`. */
export class StepLowering {
  private known = new Map<VariableEntity, Value>();
  private roundsLeft = MOST_ROUNDS_IN_PROCESS;
  private callsLeft = MOST_TASK_CALLS;
  private taskDepth = 0;

  constructor(private readonly findings: Findings) {}

  lower(statements: readonly Statement[], scope: Names): Step[] {
    const steps: Step[] = [];
    try {
      this.sequence(statements, scope, steps);
    } finally {
      this.restore(NOTHING_KNOWN);
    }
    return steps;
  }

  private sequence(statements: readonly Statement[], scope: Names, steps: Step[]): Jump {
    for (const statement of statements) {
      const jump = this.statement(statement, scope, steps);
      if (jump) return jump;
    }
    return undefined;
  }

  private statement(statement: Statement, scope: Names, steps: Step[]): Jump {
    switch (statement.kind) {
      case "assignment":
        this.assignment(statement, scope, steps);
        return undefined;
      case "block":
        return this.block(statement, blockScope(statement, scope), steps);
      case "choice":
        return this.choice(statement, scope, steps);
      case "loop":
        return this.loop(statement, scope, steps);
      case "wait":
        return this.statement(statement.body, scope, steps);
      case "invoke": {
        const { call, span } = statement;
        if (call.kind === "call") this.task(call.callee, call.arguments, span, scope, steps);
        else if (call.kind !== "system") this.task(call, [], span, scope, steps);
        return undefined;
      }
      case "unknown":
        this.findings.gaps.push({ prefix: "", reason: statement.reason, span: statement.span });
        return undefined;
      case "return":
        return RETURN;
      case "disable":
        return { leaves: statement.label };
      default:
        return statement.kind === "empty" ? undefined : statement.kind;
    }
  }

  private block(block: BlockStatement, scope: Names, steps: Step[]): Jump {
    for (const item of block.items) {
      // A constant initial value belongs to a static variable, which keeps its state.
      if (item.kind !== "variable" || !item.value || item.direction) continue;
      if (!item.isAutomatic && isConstant(item.value, scope)) continue;
      this.assignment(assignmentTo(item.name, item.value, item.span), scope, steps);
    }
    const jump = this.sequence(block.statements, scope, steps);
    return typeof jump === "object" && jump.leaves === block.label ? undefined : jump;
  }

  private assignment(assignment: Assignment, scope: Names, steps: Step[]): void {
    const target = wireTarget(assignment.target, scope);
    if (!target) {
      const [first] = targetNames(assignment.target);
      const reason = assignment.target.kind === "unknown" ? assignment.target.reason : scope.whyIncomplete();
      const prefix = first?.name ?? "";
      this.findings.gaps.push({
        prefix,
        reason: reason ?? `'${prefix}' is not a signal of this module`,
        span: assignment.span,
      });
      return;
    }
    for (const piece of target.bits) if (piece.kind === "slice") this.findings.assigned.add(piece.signal);
    this.assign(target, assignment.value, assignment, scope, steps);
    this.track(assignment, scope, (target.type?.width ?? 0) >= 32 && target.type?.isSigned === true);
  }

  private assign(target: Target, value: Expression, assignment: Assignment, scope: Names, steps: Step[]): void {
    const arms: Step[][] = [];
    const conditions: Slice[][] = [];
    while (value.kind === "conditional" && arms.length < MOST_CONDITIONAL_ARMS) {
      const truth = truthOf(value.condition, scope);
      if (truth === undefined) {
        const arm: Step[] = [];
        this.assign(target, value.left, assignment, scope, arm);
        arms.push(arm);
        conditions.push(conditionOf(value.condition, scope));
      }
      value = truth ? value.left : value.right;
    }
    const { bits, type, selectedBy } = target;
    const width = widthOfBits(bits);
    const ownType = type ?? vectorType(widthOfExpression(value, scope));
    const wired = wire(value, ownType, scope);
    const step: Step = {
      kind: "assign",
      target: bits,
      value: ownType.width === width ? wired : logicOf(width, wired),
      isImmediate: assignment.isBlocking,
      selectedBy,
      span: assignment.span,
    };
    steps.push(
      arms.length > 0
        ? { kind: "branch", conditions: conditions.flat(), arms: [...arms, [step]], isComplete: true }
        : step,
    );
  }

  /** Notes what an assignment does to the values that are known. Only counters and integers are followed. */
  private track({ target, value, isBlocking }: Assignment, scope: Names, isFollowed: boolean): void {
    const whole = isFollowed && isBlocking ? findEntity(target, scope) : undefined;
    const result =
      whole?.kind === "variable" && isConstant(value, scope)
        ? orUndefined(() => evaluateAs(whole.type(), value, scope), CHEAP_STEPS)
        : undefined;
    if (whole?.kind === "variable" && result) this.known.set(whole, (whole.known = result));
    else if (this.known.size > 0) {
      const written = sourcesOf(wireTarget(target, scope)?.bits ?? []);
      this.keepKnown((variable) => !written.some(({ signal }) => signal === variable.signal));
    }
  }

  private keepKnown(keeps: (variable: VariableEntity, value: Value) => boolean): void {
    if (this.known.size > 0)
      this.restore(new Map([...this.known].filter(([variable, value]) => keeps(variable, value))));
  }

  private snapshot(): Known {
    return this.known.size === 0 ? NOTHING_KNOWN : new Map(this.known);
  }

  private restore(known: Known): void {
    if (known.size === 0 && this.known.size === 0) return;
    for (const variable of this.known.keys()) variable.known = undefined;
    this.known = new Map(known);
    for (const [variable, value] of known) variable.known = value;
  }

  private choice(choice: ChoiceStatement, scope: Names, steps: Step[]): Jump {
    const { subject } = choice;
    const live: Statement[] = [];
    const conditions: Slice[][] = [];
    let last = choice.arms.find(({ tests }) => tests.length === 0)?.body;
    for (const { tests, body } of choice.arms) {
      const truths = tests.map((test) => testOutcome(choice, test, scope));
      if (truths.includes(true)) {
        last = body;
        break;
      }
      if (!truths.includes(undefined)) continue;
      live.push(body);
      conditions.push(tests.flatMap((test, place) => (truths[place] === false ? [] : conditionOf(test, scope))));
    }
    if (live.length === 0) return last && this.statement(last, scope, steps);
    const isComplete = last !== undefined || choice.isDeclaredFull || coversAllValues(choice, scope);
    const selecting = subject ? readsOf(subject, scope) : [];
    const plain = subject && wireTarget(subject, scope);
    const isPlain = plain && !plain.selectedBy && selecting.length === 1;
    const arms = this.alternatives(last ? [...live, last] : live, scope, isComplete);
    steps.push({
      kind: "branch",
      conditions: [selecting, ...conditions].flat(),
      arms,
      isComplete,
      subject: isPlain ? selecting[0] : undefined,
    });
    return undefined;
  }

  /** Afterwards, only the values that every way agrees on are known. A jump ends its own arm alone. */
  private alternatives(bodies: readonly Statement[], scope: Names, isComplete: boolean): Step[][] {
    const before = this.snapshot();
    const outcomes = isComplete ? [] : [before];
    const arms = bodies.map((body) => {
      const arm: Step[] = [];
      this.restore(before);
      this.statement(body, scope, arm);
      outcomes.push(this.snapshot());
      return arm;
    });
    this.keepKnown((variable, { bits }) => outcomes.every((outcome) => outcome.get(variable)?.bits === bits));
    return arms;
  }

  private loop(loop: LoopStatement, scope: Names, steps: Step[]): Jump {
    const before = this.snapshot();
    const start = steps.length;
    const mostRounds = this.findings.rounds > ROUNDS_OF_ANY_LOOP && onlyGathers(loop) ? 0 : MOST_ROUNDS_IN_LOOP;
    for (const assignment of loop.initial) this.track(assignment, scope, true);
    for (let round = 0; this.roundsLeft-- > 0; round++) {
      const goesOn = (round === 0 && loop.isTestedLast) || !loop.condition || truthOf(loop.condition, scope);
      if (goesOn === undefined || (goesOn && round >= mostRounds)) break;
      this.findings.rounds++;
      const jump = goesOn ? this.statement(loop.body, scope, steps) : "break";
      if (jump === "break") return undefined;
      if (typeof jump === "object") return jump;
      for (const assignment of loop.steps) this.track(assignment, scope, true);
    }
    steps.length = start;
    const written = new Set(
      targetsIn(loop)
        .flatMap(targetNames)
        .map(({ name }) => scope.find(name)),
    );
    const invariant = new Map([...before].filter(([variable]) => !written.has(variable)));
    this.restore(invariant);
    this.statement(loop.body, scope, steps);
    this.restore(invariant);
    return undefined;
  }

  /** A task's body is written out in place, with its arguments standing for what the call gives. */
  private task(callee: Expression, actuals: readonly Argument[], span: Span, caller: Names, steps: Step[]): void {
    const routine = findEntity(callee, caller);
    if (routine?.kind !== "routine" || this.taskDepth >= MOST_TASKS_DEEP || this.callsLeft-- <= 0) {
      const reason = `the call of '${"name" in callee ? callee.name : ""}' could not be followed`;
      this.findings.gaps.push({ prefix: "", reason, span });
      return;
    }
    const { body } = routine.node;
    const scope = blockScope(body, routine.scope).child();
    const written = new Set(
      targetsIn(body)
        .flatMap(targetNames)
        .map(({ name }) => name),
    );
    for (const [{ name, value, direction }, actual] of bindArguments(routine.node, actuals)) {
      const expression = actual ?? value;
      if (!expression) continue;
      // An input that the task changes is its own copy.
      const isCopied = direction === "input" && written.has(name);
      const alias = isCopied ? `given ${name}` : name;
      scope.entities.set(alias, { kind: "alias", expression, scope: actual ? caller : routine.scope });
      if (isCopied) this.assignment(assignmentTo(name, { kind: "name", name: alias, span }, span), scope, steps);
    }
    this.taskDepth++;
    this.block(body, scope, steps);
    this.taskDepth--;
  }
}

function assignmentTo(name: string, value: Expression, span: Span): Assignment {
  return { kind: "assignment", target: { kind: "name", name, span }, value, isBlocking: true, span };
}

/** Whether an arm's test passes, if that is settled. */
function testOutcome({ subject, hasWildcards }: ChoiceStatement, test: Expression, scope: Names): boolean | undefined {
  if (!subject) return truthOf(test, scope);
  if (!isConstant(subject, scope)) return undefined;
  if (isConstant(test, scope)) return orUndefined(() => matches(subject, test, hasWildcards === true, scope));
  // In `case (1'b1)` the labels are conditions.
  return truthOf(subject, scope) === true && truthOf(test, scope) === false ? false : undefined;
}
