import type { SourceFile } from "../../../text/source-file";
import type { Analysis } from "../../../workspace/analysis";
import type { Neighbourhood } from "../neighbourhood";
import { spellingsIn } from "../words";
import type { HdlTarget } from "./target";

/** What a file that reads others, or has a regular expression, can reach is not plain from its words. */
const IS_OPAQUE = /(?<![\w-])source\s|-regexp/;
/** A level that is only a wildcard matches under any name, so a rename cannot change what it finds. */
const BARE_WILDCARD = /[\s/{"]\*(?:_reg\S*)?(?![\w*?])/;
/** The letters beside a wildcard or a substitution. */
const FRAGMENT = /(?<!\w)\w+(?=[*?$%]|\[[a-z])|(?<=[*?}\]])\w+/gi;

/**
 * The designs that are worth elaborating to see what constraints do with a declaration: the one in use, those that have
 * the unit as their top, and one for each other constraint file that may reach a name. A library's files and their
 * constraints can be in dozens of designs, which would all say the same.
 */
export function affectedDesigns(target: HdlTarget, around: Neighbourhood, newName?: string): Promise<Analysis[]> {
  const unit = target.declaration.scope.unit?.name.toLowerCase();
  const seen = new Set<string>();
  return around.gather(target.designs, (analysis) => {
    const { project, design } = analysis;
    const fresh = project.constraints.map(({ path }) => path).filter((path) => !seen.has(path));
    const isAffected =
      project.id === around.home?.project.id ||
      project.inputs.top?.toLowerCase() === unit ||
      fresh
        .flatMap((path) => around.files.source(path) ?? [])
        .some((source) => mayReach(source, target.declaration.name, newName));
    // A design may list the unit's file and not use it, and then it says nothing of what its constraints reach.
    if (!isAffected || design.modules().some(({ name }) => name.toLowerCase() === unit))
      for (const path of fresh) seen.add(path);
    return isAffected ? analysis : [];
  });
}

function mayReach(source: SourceFile, name: string, newName: string | undefined): boolean {
  const names = [name, newName ?? name].map((each) => each.toLowerCase());
  if (names.some((each) => spellingsIn(source, each).length > 0)) return true;
  const code = source.text.replace(/^[ \t]*#.*/gm, "");
  if (IS_OPAQUE.test(code) || (newName === undefined && BARE_WILDCARD.test(code))) return true;
  const fragments = Array.from(code.matchAll(FRAGMENT), ([text]) => text.toLowerCase().replace(/_reg.*/, ""));
  return fragments.some((fragment) => fragment !== "" && names.some((each) => each.includes(fragment)));
}
