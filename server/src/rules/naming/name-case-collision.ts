import { type Name, spanOf } from "../../syntax/vhdl/tree/expressions";
import { type DeclarativeRegion, type DeclaredName, namesDeclaredIn } from "../../syntax/vhdl/tree/regions";
import type { Report } from "../../text/finding";
import { memoize } from "../../text/memo";
import { regionsAround } from "../attributes/vhdl-scope";
import { oncePerDesign } from "../binding/own-code";
import { defineRule } from "../rule";
import { declaring } from "./example";

export const nameCaseCollision = defineRule({
  id: "name-case-collision",
  severity: "error",
  vendorIds: [],
  summary: "Two VHDL names in one region differ only in case.",
  explanation: `Case does not count in VHDL, so the second declares the first again, and the file does not compile. The usual pairs
are a generic \`WIDTH\` and a signal \`width\`, or a state \`DONE\` and a signal \`done\`. A name in an architecture that repeats one
of its entity is as illegal, but some tools let it hide the port or generic, so that is a warning.`,
  examples: {
    wrong: declaring("type state_t is (IDLE, DONE);\n      signal done : bit;"),
    right: declaring("type state_t is (IDLE, DONE);\n      signal is_done : bit;"),
  },
  check: oncePerDesign(function* (code) {
    for (const region of code.vhdlRegions()) {
      if (region.unit.isDamaged) continue;
      yield* collisionsWithin(region);
      if (region.outer || region.unit.node.kind !== "architecture") continue;
      const [, entity, namesake] = regionsAround(region, code) ?? [];
      if (!entity || namesake) continue;
      yield* collisionsWithEntity(region)(entity);
    }
  }),
});

const collisionsWithEntity = memoize((architecture: DeclarativeRegion) =>
  memoize((entity: DeclarativeRegion): Report[] => {
    const outer = new Map(namesDeclaredIn(entity).map((each) => [each.name.key, each]));
    return namesDeclaredIn(architecture).flatMap((later): Report[] => {
      const earlier = outer.get(later.name.key);
      if (!earlier || !collides(earlier, later)) return [];
      return [{ ...collision(earlier, later, "it hides the entity's or does not compile"), severity: "warning" }];
    });
  }),
);

const collisionsWithin = memoize((region: DeclarativeRegion): Report[] => {
  const fieldLists = region.declarations.flatMap((node) =>
    node.kind === "type" && node.definition.kind === "record"
      ? [node.definition.fields.map(({ name }) => ({ name, kind: "field" }))]
      : [],
  );
  return [namesDeclaredIn(region), ...fieldLists].flatMap((names) => {
    const firsts = new Map<Name["key"], DeclaredName>();
    const reports: Report[] = [];
    for (const later of names) {
      const earlier = firsts.get(later.name.key);
      if (!earlier) firsts.set(later.name.key, later);
      else if (collides(earlier, later)) reports.push(collision(earlier, later, "the file does not compile"));
    }
    return reports;
  });
});

/** Two enumerations may share a literal. */
function collides(a: DeclaredName, b: DeclaredName): boolean {
  return a.name.text !== b.name.text && !(a.kind === "literal" && b.kind === "literal");
}

function collision(earlier: DeclaredName, { name }: DeclaredName, result: string): Report {
  return {
    span: spanOf(name),
    message: `Case does not count in VHDL: '${name.text}' is the same name as the ${earlier.kind} '${earlier.name.text}', so ${result}. Rename one of them.`,
    related: [{ span: spanOf(earlier.name), message: `'${earlier.name.text}' is declared here` }],
  };
}
