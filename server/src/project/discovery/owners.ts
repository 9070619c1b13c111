import { dirname } from "pathe";
import { extensionOf, fileKindOf, isConstraintFormat } from "../../text/file-kind";
import type { Problem } from "../../text/finding";
import type { Description, ReaderContext } from "../description";
import { distance, foldersOutwards, nameOf, nearestFirst, sharedWords, sortedBy } from "../paths";
import { ProjectError } from "../project";
import { describeProjectFile, precedenceOf } from "../readers";
import { remember } from "../remember";
import { treeOf } from "../tree";
import { isMakefile, type MakefileEvidence, readMakefile } from "./makefile";

export interface Owner {
  readonly file: string;
  readonly description: Description;
}

/** The nearest files that say which design a file belongs to. */
export interface Owners {
  readonly users: readonly Owner[];
  /** Projects that hold the file and do not read it. */
  readonly holders: readonly Owner[];
  readonly makefiles: readonly MakefileEvidence[];
  /** Why project files that mention it could not be read. */
  readonly problems: readonly Problem[];
}

/** How many scripts, cores, lists and Makefiles are searched for a file's name, nearest first. */
const MOST_SCRIPTS_READ = 300;

/** A kind of project file that always describes a whole design. */
export function isIdeProject(path: string): boolean {
  return /\.(json|xpr|xise)$/i.test(path);
}

export function lists({ sources, constraints }: Pick<Description, "sources" | "constraints">, path: string): boolean {
  return [sources, constraints].some((entries) => entries?.some((entry) => entry.path === path));
}

/** Looks outwards, and stops at the first folder below which a project file or Makefile uses the file. */
export function ownersOf(path: string, context: ReaderContext, passedOver: readonly string[]): Owners {
  return remember(`owners ${path} ${passedOver.join(" ")}`, context, (inner) => {
    const isConstraint = isConstraintFormat(fileKindOf(path));
    const seen = new Set([path, ...passedOver]);
    let scriptsLeft = MOST_SCRIPTS_READ;
    const holders: Owner[] = [];
    const problems: Problem[] = [];
    for (const ring of foldersOutwards(dirname(path), inner.root)) {
      const fresh = treeOf(ring, inner).others.filter((file) => mayOwn(file, isConstraint) && !seen.has(file));
      for (const file of fresh) seen.add(file);
      const worthReading = nearestFirst(fresh, dirname(path)).filter((file) => isIdeProject(file) || scriptsLeft-- > 0);
      const likeliest = sortedBy(
        worthReading.filter((file) => mayMention(file, path, inner)),
        (file) => distance(dirname(path), file) - sharedWords(file, path) / 10,
      );
      const users: Owner[] = [];
      for (const file of sortedBy(
        likeliest.filter((each) => !isMakefile(each)),
        precedenceOf,
      )) {
        if (users[0] && precedenceOf(users[0].file) < precedenceOf(file)) break;
        const described = describeProjectFile(file, inner);
        if (described instanceof ProjectError) {
          if (described.problem && extensionOf(file) !== "tcl") problems.push(described.problem);
          continue;
        }
        for (const description of described) {
          if (lists(description, path)) users.push({ file, description });
          else if (description.unusedConstraints?.includes(path)) holders.push({ file, description });
        }
      }
      const makefiles = likeliest.filter(isMakefile).flatMap((file) => {
        const source = inner.files.source(file);
        return (source && readMakefile(source, path, inner)) ?? [];
      });
      if (users.length > 0 || makefiles.length > 0) return { users, holders, makefiles, problems };
    }
    return { users: [], holders, makefiles: [], problems };
  });
}

/** Any list of sources names an HDL file; only those that know its constraints too are worth reading for it. */
function mayOwn(file: string, isConstraint: boolean): boolean {
  return isIdeProject(file) || (isConstraint && (/\.(core|tcl|f)$/i.test(file) || isMakefile(file)));
}

function mayMention(file: string, path: string, { files }: ReaderContext): boolean {
  const extension = extensionOf(file);
  if (extension === "json") return true;
  const written = files.source(file)?.text ?? "";
  if (extension === "tcl" && !/read_xdc|add_files|import_files/.test(written)) return false;
  const text = written.toLowerCase();
  const name = nameOf(path).toLowerCase();
  if (text.includes(name) || text.includes(name.replaceAll("&", "&amp;"))) return true;
  // A script or Makefile nearby may put the name together, or use a glob.
  const isNear = distance(dirname(file), path) < 200;
  const madeExtensions = Array.from(text.matchAll(/(?:[*)}]|\$\w+)\.(\w+)/g), ([, made]) => made);
  return (extension === "tcl" || isMakefile(file)) && isNear && madeExtensions.includes(extensionOf(path));
}
