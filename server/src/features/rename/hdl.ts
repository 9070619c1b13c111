import type { ConstraintObject } from "../../constraints/model/objects";
import type { Scope } from "../../design/model/scope";
import { groupBy } from "../../text/collections";
import type { Edit } from "../../text/finding";
import type { Span } from "../../text/span";
import type { Analysis } from "../../workspace/analysis";
import { tclCursorAt } from "../cursor";
import { affectedDesigns } from "../navigation/hdl/affected";
import type { Use } from "../navigation/hdl/model";
import type { HdlTarget } from "../navigation/hdl/target";
import { constraintSourcesOf, distinctDesigns, hdlPathsOf, type Neighbourhood } from "../navigation/neighbourhood";
import { isTclFile, pathsSpelling } from "../navigation/paths";
import { mentionsIn } from "../navigation/paths/mentions";
import { evaluatedPaths } from "../navigation/paths/xdc-paths";
import { hasWord, isWithin, spanKey, spellingsIn } from "../navigation/words";
import { Hazards } from "./hazards";
import { checkVerilogName, checkVhdlName } from "./new-name";
import { placeOf, refuse, type RenamePlan } from "./plan";
import { tryOut } from "./trial";

type IsTarget = (span: Span | undefined) => boolean;

/** Renames a port, signal or instance in the HDL and in the constraints of every design that holds it. */
export async function renameInHdl(target: HdlTarget, newName: string, around: Neighbourhood): Promise<RenamePlan> {
  const { declaration, library } = target;
  const { name } = declaration;
  const uses = library.usesOf(declaration);
  const hazards = new Hazards(target, uses, newName, around);
  if (uses.some(({ scope }) => scope.isVhdl)) checkVhdlName(newName);
  if (uses.some(({ scope }) => !scope.isVhdl)) checkVerilogName(newName);
  if (newName === name) return { edits: [], cautions: [] };
  hazards.check();
  const designs = await affectedDesigns(target, around, newName);
  const keys = new Set(
    uses.flatMap(({ span, formalOf, argumentOf }) => (formalOf && !argumentOf ? [] : spanKey(span))),
  );
  const isTarget: IsTarget = (span) => span !== undefined && keys.has(spanKey(span));
  const inConstraints = await around.gather(designs, (design) => spellingsOf(name, isTarget, design));
  const edits = [
    ...editsOfUses(uses, newName),
    ...editsOfWildcards(target, newName),
    ...inConstraints.map((span) => ({ span, text: newName })),
  ];
  for (const design of designs) if (declaration.kind === "instance") checkScopedFiles(design, name);
  const leaf = new RegExp(`^((?:.*\\.)?)${name}(?=$|[[.])`, "i");
  const respell: Respell = (local, span) => (isTarget(span) ? local.replace(leaf, `$1${newName}`) : local);
  // A constraint file may also serve another top, which keeps the old name.
  const sharers = await Promise.all(
    [...new Set(inConstraints.map(({ file }) => file))].map((path) => around.designsHolding(path)),
  );
  const isOfTop = designs.some(
    ({ project }) => project.inputs.top?.toLowerCase() === declaration.scope.unit?.name.toLowerCase(),
  );
  const strangers = sharers
    .flat()
    .filter((design) => !designs.includes(design) && (!hdlPathsOf(design).includes(declaration.span.file) || isOfTop));
  const plan = await tryOut(edits, distinctDesigns([...designs, ...strangers]), around, (object) =>
    nameAfter(object, respell),
  );
  const doubts = designs.flatMap((design) => doubtsIn(design, name, inConstraints));
  return { edits: plan.edits, cautions: [...new Set([...plan.cautions, ...doubts])] };
}

/** `.name` stands for a port and a signal, and is written out when only one of them changes. */
function editsOfUses(uses: readonly Use[], newName: string): Edit[] {
  return [...groupBy(uses, ({ span }) => spanKey(span)).values()].flatMap(([use, other]) => {
    if (!use) return [];
    const { name, span, isShorthand, formalOf } = use;
    if (!isShorthand || other) return { span, text: newName };
    return { span, text: formalOf ? `${newName}(${name})` : `${name}(${newName})` };
  });
}

function editsOfWildcards({ declaration, library }: HdlTarget, newName: string): Edit[] {
  const { name } = declaration;
  return library.wildcardsOn(declaration).map(({ instantiation, wildcard, side }) => {
    if (side === "unknown") {
      const place = placeOf(wildcard, library.files);
      refuse(
        `'${name}' cannot be renamed safely: the .* at ${place} may connect it, and '${instantiation.unit}' has no source here.`,
      );
    }
    return { span: wildcard, text: side === "port" ? `.${newName}(${name}), .*` : `.${name}(${newName}), .*` };
  });
}

/** A pattern that also stands for other declarations is left as it is, for the trial to judge. */
function spellingsOf(name: string, isTarget: IsTarget, analysis: Analysis): Span[] {
  const mentions = pathsSpelling(analysis, name).flatMap((path) => mentionsIn(path, analysis));
  return mentions.flatMap(({ nameSpan, declarations }) => {
    const written = nameSpan && analysis.files.source(nameSpan.file)?.textOf(nameSpan);
    return nameSpan && written?.toLowerCase() === name.toLowerCase() && declarations.every(isTarget) ? nameSpan : [];
  });
}

function checkScopedFiles({ project }: Analysis, name: string): void {
  const scoped = project.constraints.find(({ scopedToCells = [] }) =>
    scopedToCells.some((cell) => hasWord(cell, name)),
  );
  if (scoped)
    refuse(
      `'${name}' cannot be renamed safely: the project scopes ${scoped.path.replace(/.*\//, "")} to a cell of that name.`,
    );
}

/** Where Tcl could not be followed, a word in a list or an argument may end up as the name. */
function doubtsIn(analysis: Analysis, name: string, edited: readonly Span[]): string[] {
  const { queries, gaps } = analysis.constraints;
  const isUnfollowed =
    gaps.length > 0 ||
    queries.some(({ command }) => command.all("patterns").some(({ value }) => value?.unknown !== undefined));
  if (!isUnfollowed) return [];
  const known = [...edited, ...evaluatedPaths(analysis).map(({ span }) => span)];
  return constraintSourcesOf(analysis)
    .filter(isTclFile)
    .flatMap((source) =>
      spellingsIn(source, name).filter((span) => {
        if (/\w/.test(source.text[span.start - 1] ?? "") || known.some((each) => isWithin(span, each))) return false;
        const cursor = tclCursorAt(source, span.start);
        return cursor?.kind === "argument" && !cursor.call.facts && cursor.call.name !== "puts";
      }),
    )
    .map(
      (span) =>
        `The '${name}' at ${placeOf(span, analysis.files)} is left as it is, since what Tcl does with it cannot be followed.`,
    );
}

type Respell = (localName: string, declaration: Span | undefined) => string;

/** The name that an object will have. */
function nameAfter(object: ConstraintObject, respell: Respell): string {
  const prefixOf = ({ parent, instance }: Scope): string =>
    parent && instance ? `${prefixOf(parent)}${respell(instance.name, instance.span)}/` : "";
  if (object.kind === "pin") {
    const { cell, port, pinName } = object;
    return `${nameAfter(cell, respell)}/${respell(pinName, port?.span)}`;
  }
  if (object.kind === "cell" && object.type === "instance") return prefixOf(object.inner).slice(0, -1);
  if (object.kind !== "cell" && object.kind !== "net" && object.kind !== "port") return object.name;
  const { name, span } = object.kind === "cell" ? object.register.target.signal : object.signal;
  return prefixOf(object.scope) + respell(name, span) + object.name.slice(object.scope.nameOf(name).length);
}
