import type { PatternRecord, QueryRecord } from "../../constraints/model/query-record";
import type { Attribute } from "../../design/model/module";
import type { NetObject, PinObject } from "../../design/model/objects";
import { widthOf } from "../../design/model/shape";
import { findFirst } from "../../design/query/find";
import { isComputed } from "../../design/query/made-up/absorption";
import { storedSignalsOf } from "../../design/query/module-names";
import type { Request } from "../../design/query/request";
import type { Report } from "../../text/finding";
import { defineRule, type RuleContext } from "../rule";
import { declarationOf, rewrite } from "./edits";
import { withExampleDesign } from "./example-design";

const KEEPING = ["KEEP", "DONT_TOUCH", "MARK_DEBUG", "KEEP_HIERARCHY"];
const LUT_NAME = /_i_\d+(__\d+)?(\/\w+)?$/;

export const fragileName = defineRule({
  id: "fragile-name",
  severity: "hint",
  vendorIds: [],
  summary: "A constraint rests on a name that synthesis is likely to change or remove.",
  explanation: `Synthesis merges combinational nets into LUTs, renames the pins of the hierarchy that it rebuilds, and
numbers its LUTs afresh in every run. A constraint on such a name may work today and match nothing after the next edit.
Ports, registers and instantiated primitives keep their names: constrain those, or protect the object with \`KEEP\`,
\`DONT_TOUCH\` or \`KEEP_HIERARCHY\`. A register of several bits goes by one name, without an index, only if it is
absorbed into a DSP or a block RAM.`,
  examples: {
    wrong: withExampleDesign("set_false_path -through [get_pins u_sync/d]"),
    right: withExampleDesign("set_false_path -to [get_pins {u_sync/stage_reg[0]/D}]"),
  },
  *check(context) {
    // One piece of advice on a statement is enough.
    const advised = new Set<string>();
    for (const query of context.constraints.queriesFor("cell", "pin", "net")) {
      const { request, command } = query;
      if (!request || request.isRegexp || command.has("-quiet")) continue;
      const { file, start } = command.call.statementSpan;
      for (const pattern of query.patterns) {
        const report = adviceOn(pattern, query, request, context);
        if (!report || advised.has(`${file}:${start}`)) continue;
        advised.add(`${file}:${start}`);
        yield report;
      }
    }
  },
});

function adviceOn(
  pattern: PatternRecord,
  query: QueryRecord,
  request: Request,
  context: RuleContext,
): Report | undefined {
  const { span, value, matches, miss } = pattern;
  const [first] = matches;
  if (miss || value.tag !== undefined) return undefined;
  if (!first && LUT_NAME.test(value.text)) {
    return {
      span,
      message: `Synthesis makes up the name '${value.text}', and may number it otherwise after any edit. Name a register or a port.`,
    };
  }
  if (!first) return request.kind === "cell" ? adviceOnWholeRegister(pattern, query, request, context) : undefined;
  if ((first.kind !== "net" && first.kind !== "pin") || /[*?]/.test(value.text.replace("[*]", ""))) return undefined;
  const message = first.kind === "net" ? adviceOnNet(first, context) : adviceOnPin(first, context);
  const place = declarationOf(first);
  return message === undefined ? undefined : { span, message, related: place ? [place] : [] };
}

function adviceOnNet(net: NetObject, context: RuleContext): string | undefined {
  const { signal, scope } = net;
  const { module } = scope;
  if (module.origin.kind !== "hdl" || signal.direction || storedSignalsOf(module).has(signal)) return undefined;
  if (!isComputed(module, signal) || isKept(net, signal.attributes, context)) return undefined;
  return `'${signal.name}' is combinational, so synthesis may merge it into a LUT and lose the name. Give it KEEP, or name a register.`;
}

function adviceOnPin({ cell, name }: PinObject, context: RuleContext): string | undefined {
  if (cell.type !== "instance" || cell.inner.module.origin.kind !== "hdl" || cell.inner.module.ip) return undefined;
  const attributes = [...(cell.inner.instance?.attributes ?? []), ...cell.inner.module.attributes];
  if (isKept(cell, attributes, context)) return undefined;
  return `Synthesis may rename or remove the hierarchical pin '${name}'. Name a pin of a register or primitive, or give '${cell.name}' KEEP_HIERARCHY.`;
}

function adviceOnWholeRegister(
  pattern: PatternRecord,
  query: QueryRecord,
  request: Request,
  { files }: RuleContext,
): Report | undefined {
  const { text } = pattern.value;
  const bit = text.endsWith("_reg") ? findFirst(request, `${text}[*]`) : undefined;
  if (bit?.kind !== "cell" || bit.type !== "register") return undefined;
  if (bit.register.isAddressed || widthOf(bit.register.target.signal.shape) < 2) return undefined;
  const source = files.source(query.span.file);
  const fix = source && rewrite(query, pattern, `${text}[*]`, source);
  return {
    span: pattern.span,
    severity: "warning",
    message: `'${text}' matches nothing unless synthesis absorbs the register into a DSP or a block RAM. Its bits are '${text}[*]'.`,
    fixes: fix ? [fix] : [],
  };
}

function isKept(
  object: NetObject | PinObject["cell"],
  attributes: readonly Attribute[],
  { constraints }: RuleContext,
): boolean {
  return KEEPING.some(
    (property) =>
      constraints.properties.get(object, property) ?? attributes.some(({ name }) => name.toUpperCase() === property),
  );
}
