import { DESIGN_LIMITS } from "../limits";
import type { DesignObject } from "../model/objects";
import type { Scope } from "../model/scope";
import { evaluate, type Subject, type Verdict } from "./filter/evaluate";
import { classProperty } from "./filter/primitive-classes";
import { subjectOf } from "./filter/properties";
import { FLOPS, INFERRED_TYPES } from "./made-up/families";
import { type Phantom, phantomSubject } from "./made-up/phantom";
import { retypedSubject } from "./made-up/retyping";
import { template } from "./patterns/pattern";
import type { Answer, Request } from "./request";

const UNSIZED_BITS = template(String.raw`(\[-?\w+\])*(/[A-Z]+)?`);

/** What all inferred cells have in common. */
const inferredSubject: Subject = (property) => {
  if (property === "ORIG_REF_NAME") return "";
  return property === "IS_PRIMITIVE"
    ? "1"
    : { reason: "", options: property === "REF_NAME" ? INFERRED_TYPES : undefined };
};

/** `all`: every match. `first`: one real match. `possibility`: one reason to think that synthesis could make a match. */
export type Goal = "all" | "first" | "possibility";

/** Which bits must be judged. When the filter has the same doubt about all, the first says it. */
type BitPlan = "none" | "first" | "each";

/** Passes what a pattern matches through the filter, and keeps the answer. */
export class Collector {
  readonly objects: DesignObject[] = [];
  isDone = false;
  /** Grows whenever a name matches, whatever the filter then says. */
  candidates = 0;
  /** False when the filter asks for instances only, so that no module's logic need be inferred. */
  readonly admitsInferred: boolean;
  /** Of the objects, once there are two. */
  private names: Set<string> | undefined = undefined;
  private unknown: string | undefined;
  private possibility: string | undefined;

  constructor(
    readonly request: Request,
    private readonly goal: Goal = "all",
  ) {
    const { filter, kind } = request;
    this.admitsInferred = !filter || kind === "net" || evaluate(filter.condition, inferredSubject) !== false;
  }

  get answer(): Answer {
    const { objects } = this;
    return { objects, unknown: this.unknown ?? (objects.length === 0 ? this.possibility : undefined) };
  }

  /** Returns whether to go on. */
  add(object: DesignObject): boolean {
    if (this.goal === "possibility") {
      this.weigh(() => retypedSubject(object, this.request), `Vivado may give '${object.name}' another name or type`);
    } else {
      const verdict = this.judge(() => subjectOf(object, this.request));
      if (verdict === true) this.keep(object);
      else if (verdict) this.unknown ??= verdict.reason;
    }
    return !this.isDone;
  }

  /** An object that is not expected, but may exist. */
  addPossible(object: DesignObject, reason: string): void {
    if (this.judge(() => subjectOf(object, this.request))) this.possibility ??= reason;
  }

  addPhantom(phantom: Phantom): void {
    this.weigh(() => phantomSubject(phantom, this.request), phantom.reason);
  }

  addPhantoms(phantoms: Iterable<Phantom>): void {
    for (const phantom of phantoms) {
      this.addPhantom(phantom);
      if (this.isDone) return;
    }
  }

  /** The bits of a signal whose width is not known. */
  addUnsized(scope: Scope, head: string, reason: string): void {
    this.addPhantom({ scope, head, tail: UNSIZED_BITS, reason });
  }

  giveUp(reason: string): void {
    this.candidates++;
    this.unknown = reason;
    this.isDone = true;
  }

  /** False when the filter's NAME or PARENT rules out everything in and below a scope. */
  admitsAnythingIn(scope: Scope): boolean {
    const { filter } = this.request;
    if (!filter || evaluate(filter.condition, phantomSubject({ scope, head: "", reason: "" }, this.request)))
      return true;
    this.candidates++;
    return false;
  }

  /** Takes the bits of one net or register, and says whether to go on. What they have in common is judged once. */
  forBits(): (bit: DesignObject) => boolean {
    if (!this.request.filter) return (bit) => this.add(bit);
    let plan: BitPlan | undefined;
    return (bit) => (plan ??= this.planFor(bit)) !== "none" && this.add(bit) && plan === "each";
  }

  private planFor(sample: DesignObject): BitPlan {
    const { assigned, design } = this.request;
    const subject = subjectOf(sample, this.request);
    let mayDiffer = this.goal === "possibility";
    const shared: Subject = (property) => {
      const own =
        /^(NAME|IS_(LOC|BEL)_FIXED)$/.test(property) || assigned?.reachOf(property) ? { reason: "" } : undefined;
      const varying = own ?? (sample.kind === "cell" && classProperty(property, FLOPS, design.inputs.part));
      mayDiffer ||= varying !== false && varying !== undefined;
      return varying || subject(property);
    };
    const verdict = this.judge(() => shared);
    if (verdict === false) return "none";
    return verdict === true || mayDiffer ? "each" : "first";
  }

  private keep(object: DesignObject): void {
    if (this.isDone) return;
    const [first] = this.objects;
    const names = first && (this.names ??= new Set([first.name]));
    if (names && names.size === names.add(object.name).size) return;
    this.objects.push(object);
    if (this.goal === "first") this.isDone = true;
    else if (this.objects.length >= DESIGN_LIMITS.objectsInQuery) {
      this.giveUp(`the query matches over ${DESIGN_LIMITS.objectsInQuery} objects`);
      // The rules would take far longer over these than the search did.
      this.objects.length = 0;
    }
  }

  private weigh(subject: () => Subject, reason: string): void {
    if (!this.judge(subject)) return;
    this.unknown ??= reason;
    if (this.goal === "possibility") this.isDone = true;
  }

  private judge(subject: () => Subject): Verdict {
    this.candidates++;
    const { filter } = this.request;
    return !filter || evaluate(filter.condition, subject());
  }
}
