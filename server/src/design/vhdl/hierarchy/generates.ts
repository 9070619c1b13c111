import { type Expression, type Name, rootName, spanOf } from "../../../syntax/vhdl/tree/expressions";
import type {
  BlockStatement,
  CaseGenerate,
  Contents,
  ForGenerate,
  IfGenerate,
} from "../../../syntax/vhdl/tree/statements";
import { namesIn } from "../../../syntax/vhdl/tree/walk";
import { admitsRegions, DESIGN_LIMITS } from "../../limits";
import { chosenArm } from "../evaluation/choices";
import { evaluate } from "../evaluation/expressions";
import { evaluateRange, lazySubtype } from "../evaluation/subtypes";
import { constantObject, type Environment } from "../names/environment";
import { actualsOf, declareGenerics } from "../names/generics";
import { aliasObject } from "../names/objects";
import { declareLabel } from "../names/resolution";
import { widthOfType } from "../values/shapes";
import { type EnumType, indexAt, lengthOf } from "../values/types";
import { attempt } from "../values/unevaluable";
import { isTrue, scalarAt, unknownValue } from "../values/value";
import type { BodyBuilder, Place } from "./body";
import { blockConfigurationOf } from "./configurations";
import { spelling } from "./signal";

type Generate = ForGenerate | IfGenerate | CaseGenerate;

function addRegion(
  builder: BodyBuilder,
  node: Generate | BlockStatement,
  contents: Contents,
  outer: Place,
  environment: Environment,
  index?: number,
): void {
  const { label } = node;
  const name = outer.prefix + spelling(label) + (index === undefined ? "" : `[${index}]`);
  builder.regions.push({ name, span: spanOf(node), isActive: true });
  const configuration = blockConfigurationOf(outer, label, index);
  builder.addStatements(
    contents.statements,
    builder.enter(environment, contents.declarations, `${name}.`, configuration, outer),
  );
}

function regionEnvironment(label: Name, place: Place): Environment {
  const environment = place.environment.child();
  declareLabel(environment, label.key);
  return environment;
}

function addInactive(builder: BodyBuilder, node: Generate, place: Place, cause: Expression | undefined): void {
  const condition = cause && builder.libraries.textOf(cause);
  builder.regions.push({ name: place.prefix + spelling(node.label), span: spanOf(node), isActive: false, condition });
}

/** What lies inside is unknown, and so are the registers that it may make of signals outside. */
function addGaps(builder: BodyBuilder, node: Generate, place: Place, reason: string): void {
  const span = spanOf(node.label);
  builder.gaps.push({
    prefix: place.prefix + spelling(node.label) + (node.kind === "for-generate" ? "[" : "."),
    reason,
    span,
  });
  for (const key of new Set(namesIn(node).map((name) => name.key))) {
    const [entry] = attempt(
      () => place.environment.lookup(key),
      () => [],
    );
    const signal = entry?.kind === "object" ? entry.signal : undefined;
    if (signal && signal.direction !== "in") builder.gaps.push({ prefix: `${signal.name}_reg`, reason, span });
  }
}

/** Nothing if it cannot be evaluated, which leaves gaps. */
function decide<T>(builder: BodyBuilder, node: Generate, place: Place, compute: () => T): { result: T } | undefined {
  return attempt<{ result: T } | undefined>(
    () => ({ result: compute() }),
    (reason) => {
      const what = node.kind === "for-generate" ? "range" : "condition";
      addGaps(builder, node, place, `the ${what} of generate '${node.label.text}' could not be evaluated: ${reason}`);
      return undefined;
    },
  );
}

export function addIfGenerate(builder: BodyBuilder, node: IfGenerate, place: Place): void {
  const decision = decide(builder, node, place, () =>
    node.arms.find(({ condition }) => !condition || isTrue(evaluate(condition, place.environment))),
  );
  if (decision?.result) addRegion(builder, node, decision.result, place, regionEnvironment(node.label, place));
  else if (decision) addInactive(builder, node, place, node.arms[0]?.condition);
}

export function addCaseGenerate(builder: BodyBuilder, node: CaseGenerate, place: Place): void {
  const decision = decide(builder, node, place, () =>
    chosenArm(evaluate(node.subject, place.environment), node.arms, place.environment),
  );
  if (decision?.result) addRegion(builder, node, decision.result, place, regionEnvironment(node.label, place));
  else if (decision) addInactive(builder, node, place, node.subject);
}

export function addForGenerate(builder: BodyBuilder, node: ForGenerate, place: Place): void {
  const bounds = decide(builder, node, place, () => evaluateRange(node.range, place.environment))?.result;
  if (!bounds) return;
  const { range, type } = bounds;
  const count = lengthOf(range);
  if (count === 0) addInactive(builder, node, place, node.range);
  const fitsUnit = builder.regions.length + count <= DESIGN_LIMITS.regionsInModule;
  if (!fitsUnit || !admitsRegions(place.environment.runtime, count)) {
    const past = fitsUnit
      ? `the design past ${DESIGN_LIMITS.regionsInDesign}`
      : `its unit past ${DESIGN_LIMITS.regionsInModule}`;
    const reason = `generate '${node.label.text}' takes ${past} iterations`;
    if (builder.problems.length === 0) {
      const message = `Generate '${node.label.text}' takes ${past} iterations. What lies inside it is not checked.`;
      builder.problems.push({ rule: "design-limit", span: spanOf(node.label), message });
    }
    builder.gaps.push({ prefix: "", reason, span: spanOf(node.label) });
    return;
  }
  if (type.kind === "enum") addNamesByLiteral(builder, node, place, type);
  for (let pass = 0; pass < count; pass++) {
    const index = indexAt(range, pass);
    const environment = regionEnvironment(node.label, place);
    environment.declare(
      node.parameter.key,
      constantObject(
        attempt(() => scalarAt(type, index), unknownValue),
        type,
      ),
    );
    addRegion(builder, node, node, place, environment, index);
  }
}

/** The passes are numbered here. Vivado may spell a literal in any case, or give its code, so only the start is sure. */
function addNamesByLiteral(builder: BodyBuilder, { label }: ForGenerate, place: Place, type: EnumType): void {
  const reason = `generate '${label.text}' runs over an enumeration, and Vivado may name its passes by literal`;
  const letters = type.literals.flatMap((literal) => [literal.charAt(0), literal.replace(/^['\\]/, "").charAt(0)]);
  for (const start of new Set([...letters.flatMap((each) => [each, each.toUpperCase()]), `${widthOfType(type)}'`])) {
    const prefix = `${place.prefix}${spelling(label)}[${start}`;
    builder.gaps.push({ prefix, reason, span: spanOf(label), isOfNamesOnly: true });
  }
}

/** A block makes no level of hierarchy, so its ports are other names for what they are mapped to. */
export function addBlock(builder: BodyBuilder, node: BlockStatement, place: Place): void {
  const outer = place.environment;
  const environment = regionEnvironment(node.label, place);
  declareGenerics(environment, node.generics, actualsOf(node.generics, node.genericMap, outer));
  if (node.guard) environment.declare("guard", aliasObject(node.guard, outer));
  let position = 0;
  for (const port of node.ports) {
    const type = lazySubtype(port.type, environment);
    for (const name of port.names) {
      const own = position++;
      const actual = node.portMap?.find(({ formal }, at) =>
        formal ? rootName(formal)?.key === name.key : at === own,
      )?.actual;
      const isOpen = !actual || actual.kind === "open";
      const open = (): ReturnType<typeof unknownValue> => unknownValue(`port '${name.text}' is open`, type());
      environment.declare(name.key, isOpen ? { kind: "object", type, read: open } : aliasObject(actual, outer, type));
    }
  }
  addRegion(builder, node, node, place, environment);
}
