import { yosysPortsOf } from "../../constraints/pcf/yosys-ports";
import { SET_IO_OPTIONS } from "../../syntax/pcf/ice40";
import { ice40CursorAt, type Ice40Cursor } from "../cursor/ice40";
import type { Question } from "../cursor/question";
import { describeIce40Word } from "../hover/ice40";
import { ICE40_KEYWORDS } from "../hover/keywords";
import { freePins } from "./io";
import { unplacedFirst } from "./levels";
import { type Offer, type Suggestion, valuesNamed, withFields } from "./suggestion";

const FORMS = { set_io: "set_io «port=» «pin=»", set_frequency: "set_frequency «net=clk» «megahertz=12»" };

export function offerInIce40(question: Question): Offer | undefined {
  const cursor = ice40CursorAt(question.source, question.offset);
  const isExpected = cursor?.role !== "command";
  return cursor && { range: cursor.token, suggestions: suggestionsFor(cursor, question), isExpected };
}

function suggestionsFor({ role, before, options, token }: Ice40Cursor, question: Question): Iterable<Suggestion> {
  const { analysis, source } = question;
  const { top } = analysis.design;
  switch (role) {
    case "command": {
      const isAlone = /^[ \t]*(#|\r|\n|$)/.test(source.text.slice(token.end, token.end + 200));
      return Object.entries(FORMS).map(([label, form]) => ({
        ...keyword(label),
        kind: "command",
        insertion: isAlone ? withFields(form) : undefined,
      }));
    }
    case "option":
      return [...ICE40_KEYWORDS.keys()].filter((name) => /^-\w/.test(name) && !options.includes(name)).map(keyword);
    case "value":
      return valuesNamed((SET_IO_OPTIONS.get(before.at(-1) ?? "") ?? []).filter((value) => /\D/.test(value)));
    case "port":
      return top ? unplacedFirst(yosysPortsOf(top), analysis) : [];
    case "pin":
      return freePins(question, [{ kind: "port", name: before.at(-1) ?? "" }]);
    case "net": {
      const signals = top ? [...top.module.ports, ...top.module.body().signals] : [];
      return signals.flatMap(({ name, shape }) => (shape.kind === "bit" ? { label: name, kind: "signal" } : []));
    }
    default:
      return [];
  }
}

function keyword(label: string): Suggestion {
  return { label, kind: "option", documentation: () => describeIce40Word(label) };
}
