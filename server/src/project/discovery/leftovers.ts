import type { ConstraintFile } from "../../constraints/model/constraint-file";
import { extensionOf } from "../../text/file-kind";
import type { ProjectEnvironment } from "../environment";
import { isInside, nameOf } from "../paths";
import type { Project } from "../project";
import { buildsTopOf, withSourcesOf } from "./borrowed";
import type { Tool } from "./constraint-scan";
import { scanOf } from "./constraint-sets";
import { CHOSEN_TOP, LACKS_NOTHING } from "./design";
import { ownersOf } from "./owners";

/** The projects that would list a tool's file if it were in use. An XDC file beside an ISE project is its future. */
const PROJECT_EXTENSIONS: Partial<Record<Tool, readonly string[]>> = { vivado: ["xpr"], ise: ["xise", "xpr"] };

/** A design for a constraint file that its project holds but does not read. It may well be meant for another top. */
export function forUnusedFile(project: Project, constraint: ConstraintFile): Project {
  const alone = { ...project, id: `${project.id}#${constraint.path}`, constraints: [constraint] };
  return leftOutBy(project.file ?? project.id, constraint.path, alone);
}

/** A discovered design is only assumed where the vendor's own project builds that top from other constraints. */
export function doubtIfLeftOut(
  design: Project,
  path: string,
  environment: ProjectEnvironment,
  passedOver: readonly string[],
): Project {
  const { topFile, outOfContext } = design;
  if (topFile === undefined || outOfContext) return design;
  const extensions = PROJECT_EXTENSIONS[scanOf(path, environment).tool] ?? [];
  const owner = ownersOf(topFile, environment, passedOver).users.find(
    (each) =>
      extensions.includes(extensionOf(each.file)) &&
      (each.description.constraints?.length ?? 0) > 0 &&
      (buildsTopOf(each, design) || isInside(path, each.file.replace(/\w+$/, "srcs"))),
  );
  return owner ? leftOutBy(owner.file, path, withSourcesOf(owner, design, environment)) : design;
}

export function asExcerpt(design: Project): Project {
  return { ...design, mayHaveMoreConstraints: true, rules: { ...design.rules, ...LACKS_NOTHING } };
}

function leftOutBy(projectFile: string, path: string, design: Project): Project {
  if (design.topReason === CHOSEN_TOP) return asExcerpt(design);
  const topReason = `${nameOf(projectFile)} does not use ${nameOf(path)}, so its top is only assumed.`;
  return { ...asExcerpt(design), topReason, isTopGuessed: true };
}
