import { parsePart } from "../../facts/parts";
import { extensionOf } from "../../text/file-kind";
import { assemble } from "../assemble";
import type { ProjectEnvironment } from "../environment";
import { findInAnyCase } from "../locate";
import { nameOf } from "../paths";
import type { Project } from "../project";
import { onlyPartAmong } from "../stated-part";
import type { MakefileEvidence } from "./makefile";
import { type Owner, ownersOf } from "./owners";

export function withPartOfMakefiles(makefiles: readonly MakefileEvidence[], project: Project): Project {
  return withPart(project, onlyPartAmong(makefiles.flatMap(({ part }) => part ?? [])), "The Makefile states the part.");
}

/** A project file that builds the same top knows its sources better than discovery does. */
export function withSourcesOf(owner: Owner, design: Project, environment: ProjectEnvironment): Project {
  if (!buildsTopOf(owner, design)) return design;
  const { inputs } = assemble(owner.file, owner.description, environment);
  return { ...design, inputs: { ...inputs, part: design.inputs.part } };
}

export function buildsTopOf({ description: { top } }: Owner, { inputs }: Project): boolean {
  return top !== undefined && top.name.toLowerCase() === inputs.top?.toLowerCase();
}

/** An XDC file beside a UCF of the same name is its conversion. It has the same sources, and the same part if Vivado has that. */
export function asConversion(
  design: Project,
  path: string,
  environment: ProjectEnvironment,
  passedOver: readonly string[],
): Project | undefined {
  const original = extensionOf(path) === "xdc" && findInAnyCase(path.replace(/\w+$/, "ucf"), environment.files);
  if (!original) return undefined;
  const { users, makefiles } = ownersOf(original, environment, passedOver);
  const owner = users.find((each) => buildsTopOf(each, design));
  if (!owner && makefiles.length === 0) return undefined;
  const built = owner
    ? {
        ...withSourcesOf(owner, design, environment),
        topReason: `${nameOf(owner.file)} builds this top with ${nameOf(original)}.`,
        isTopGuessed: false,
      }
    : design;
  const part = onlyPartAmong((owner ? [owner.description] : makefiles).flatMap((each) => each.part ?? []));
  if (parsePart(part ?? "")?.series !== "7-series") return built;
  return withPart(built, part, `It is the part that ${nameOf(original)} is built for.`);
}

function withPart(project: Project, part: string | undefined, partReason: string): Project {
  if (part === undefined || project.inputs.part !== undefined) return project;
  return { ...project, inputs: { ...project.inputs, part }, partReason };
}
