import { getOrAdd } from "../../text/collections";
import { BitRanges } from "../logic/bit-ranges";
import type { Signal } from "../model/module";
import type { Scope } from "../model/scope";
import { type Slice, sliceOf } from "../model/wiring";
import type { Point } from "./hops";

/** Most signals are reached once in a scope, and then the slice itself is kept. */
type Seen = Slice | BitRanges;

const SCOPES_IN_PAGE = 32;

/** What was seen of one signal in each scope. A walk meets neighbouring scopes together, so they share a page. */
class SeenByScope {
  private pages: Map<number, (Seen | undefined)[]> | undefined = undefined;

  constructor(
    private readonly firstScope: Scope,
    private inFirst: Seen,
  ) {}

  get(scope: Scope): Seen | undefined {
    if (scope === this.firstScope) return this.inFirst;
    return this.pages?.get(Math.floor(scope.id / SCOPES_IN_PAGE))?.[scope.id % SCOPES_IN_PAGE];
  }

  set(scope: Scope, seen: Seen): void {
    if (scope === this.firstScope) this.inFirst = seen;
    else {
      const page = getOrAdd((this.pages ??= new Map()), Math.floor(scope.id / SCOPES_IN_PAGE), emptyPage);
      page[scope.id % SCOPES_IN_PAGE] = seen;
    }
  }
}

function emptyPage(): (Seen | undefined)[] {
  return new Array<Seen | undefined>(SCOPES_IN_PAGE);
}

/** The bits that a walk has reached. */
export class Visited {
  /** By signal first, since instances share theirs. */
  private readonly signals = new Map<Signal, SeenByScope>();

  /** Marks the point's bits, and returns the parts that are new. */
  enter<P extends Point>(point: P): P[] {
    const { scope, bits } = point;
    const { signal, offset, width } = bits;
    if (width <= 0) return [];
    const scopes = this.signals.get(signal);
    let seen = scopes?.get(scope);
    if (!scopes || !seen) {
      if (scopes) scopes.set(scope, bits);
      else this.signals.set(signal, new SeenByScope(scope, bits));
      return [bits.isInverted ? { ...point, bits: sliceOf(signal, offset, width) } : point];
    }
    if (!(seen instanceof BitRanges)) {
      const first = seen;
      if (first.offset <= offset && offset + width <= first.offset + first.width) return [];
      scopes.set(scope, (seen = new BitRanges()));
      seen.add(first.offset, first.offset + first.width);
    }
    const fresh = seen.missing(offset, offset + width);
    if (fresh.length > 0) seen.add(offset, offset + width);
    return fresh.map(({ start, end }) => ({ ...point, bits: sliceOf(signal, start, end - start) }));
  }

  /** Whether any of the point's bits has been reached. */
  touches({ scope, bits: { signal, offset, width } }: Point): boolean {
    const seen = this.signals.get(signal)?.get(scope);
    if (seen instanceof BitRanges) return seen.intersects(offset, offset + width);
    return seen !== undefined && width > 0 && seen.offset < offset + width && offset < seen.offset + seen.width;
  }
}
