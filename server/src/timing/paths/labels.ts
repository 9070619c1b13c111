import type { Point } from "../../design/connectivity/hops";
import type { Signal } from "../../design/model/module";
import type { Scope } from "../../design/model/scope";
import { SliceIndex } from "../../design/connectivity/slice-index";
import { sliceOf } from "../../design/model/wiring";
import { getOrAdd } from "../../text/collections";

/** A list of marks. Points with the same marks share one label, so labels compare by identity. */
export class Label<Mark extends object> {
  /** It lets go of the marks of exceptions that have been deleted. */
  private longer: WeakMap<Mark, Label<Mark>> | undefined = undefined;

  constructor(private readonly link?: { readonly rest: Label<Mark>; readonly last: Mark }) {}

  with(mark: Mark): Label<Mark> {
    if (this.link?.last === mark) return this;
    this.longer ??= new WeakMap();
    let longer = this.longer.get(mark);
    if (!longer) this.longer.set(mark, (longer = new Label({ rest: this, last: mark })));
    return longer;
  }

  marks(): Mark[] {
    const marks: Mark[] = [];
    for (let link = this.link; link; link = link.rest.link) marks.push(link.last);
    return marks.reverse();
  }
}

/** The labels of one kind of point in one scope. */
interface Layer<Mark extends object> {
  readonly bits: Map<Signal, Map<number, Label<Mark>>>;
  runs?: SliceIndex<Label<Mark>>;
}

/** Divides points into classes by the marks on them. Put all marks on before the first split. */
export class PointLabels<Mark extends object> {
  private readonly scopes = new Map<Scope, Map<string, Layer<Mark>>>();

  constructor(readonly blank = new Label<Mark>()) {}

  add(point: Point, mark: Mark): void {
    const { signal, offset, width } = point.bits;
    const layers = getOrAdd(this.scopes, point.scope, () => new Map<string, Layer<Mark>>());
    const layer = getOrAdd(layers, roleOf(point), (): Layer<Mark> => ({ bits: new Map() }));
    const labels = getOrAdd(layer.bits, signal, () => new Map<number, Label<Mark>>());
    for (let bit = offset; bit < offset + width; bit++) labels.set(bit, (labels.get(bit) ?? this.blank).with(mark));
  }

  hasAnyIn(scope: Scope): boolean {
    return this.scopes.has(scope);
  }

  /** The point in pieces, each with one label. */
  split(point: Point): [Point, Label<Mark>][] {
    const { signal, offset, width } = point.bits;
    const layer = this.scopes.get(point.scope)?.get(roleOf(point));
    if (!layer?.bits.has(signal)) return [[point, this.blank]];
    const runs = (layer.runs ??= runsOf(layer)).overlapping(point.bits);
    const pieces: [Point, Label<Mark>][] = [];
    let done = offset;
    const cut = (end: number, label: Label<Mark>): void => {
      if (end > done) pieces.push([{ ...point, bits: sliceOf(signal, done, end - done) }, label]);
      done = end;
    };
    for (const run of runs.sort((a, b) => a.slice.offset - b.slice.offset)) {
      cut(run.slice.offset + run.skip, this.blank);
      cut(done + run.width, run.item);
    }
    cut(offset + width, this.blank);
    return pieces;
  }
}

/** Tells apart the points that share the bits of one signal. */
export function roleOf(point: Point): string {
  return point.kind === "register" ? point.pin : point.kind;
}

function runsOf<Mark extends object>({ bits }: Layer<Mark>): SliceIndex<Label<Mark>> {
  const runs = new SliceIndex<Label<Mark>>();
  for (const [signal, labels] of bits) {
    for (const [offset, label] of labels) {
      if (labels.get(offset - 1) === label) continue;
      let width = 1;
      while (labels.get(offset + width) === label) width++;
      runs.add(sliceOf(signal, offset, width), label);
    }
  }
  return runs;
}
