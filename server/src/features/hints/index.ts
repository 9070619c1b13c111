import { pcfFormatOf } from "../../syntax/pcf/format";
import { groupBy } from "../../text/collections";
import type { ConstraintFormat } from "../../text/file-kind";
import type { SourceFile } from "../../text/source-file";
import type { Span } from "../../text/span";
import type { Analysis } from "../../workspace/analysis";
import { ice40Periods, iseFrequencies, tclFrequencies } from "./frequencies";
import type { Remark } from "./hint";
import { matchCounts } from "./match-counts";

export interface Hint {
  readonly offset: number;
  readonly label: string;
}

export type WantedHints = Readonly<Record<"matchCounts" | "frequencies" | "banks", boolean>>;

/** In order. A place that a loop or a procedure reaches with differing results gets no hint. */
export function hintsIn(analysis: Analysis, source: SourceFile, format: ConstraintFormat, wanted: WantedHints): Hint[] {
  const kinds = [
    wanted.matchCounts ? matchCounts(analysis, source.path) : [],
    wanted.frequencies ? frequencies(analysis, source, format) : [],
    wanted.banks ? banks(analysis, source.path) : [],
  ];
  return kinds
    .flatMap((remarks) => [...groupBy(remarks, ({ span }) => endOf(span, source.text))])
    .flatMap(([offset, remarks]) => {
      const label = remarks[0]?.label;
      return label !== undefined && remarks.every((each) => each.label === label) ? { offset, label } : [];
    })
    .sort((a, b) => a.offset - b.offset);
}

/** Past the quotes, braces or brackets that hold the span and nothing else. */
function endOf({ start, end }: Span, text: string): number {
  return /^(?:""|''|\{\}|\[\])$/.test(text.charAt(start - 1) + text.charAt(end)) ? end + 1 : end;
}

function frequencies(analysis: Analysis, source: SourceFile, format: ConstraintFormat): Iterable<Remark> {
  if (format === "xdc" || format === "tcl") return tclFrequencies(analysis, source);
  return format === "pcf" && pcfFormatOf(source) === "ice40" ? ice40Periods(source) : iseFrequencies(analysis, source);
}

function* banks(analysis: Analysis, path: string): Iterable<Remark> {
  for (const { name, value = "", valueSpan } of analysis.constraints.properties.assignments) {
    if (valueSpan.file !== path || (name !== "PACKAGE_PIN" && name !== "LOC")) continue;
    const bank = analysis.pinout().pinout?.pins.get(value.toUpperCase())?.bank;
    yield { span: valueSpan, label: bank ? `bank ${bank}` : undefined };
  }
}
