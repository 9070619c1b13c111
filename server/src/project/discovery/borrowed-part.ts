import { parsePart } from "../../facts/parts";
import { extensionOf } from "../../text/file-kind";
import type { ReaderContext } from "../description";
import { findInAnyCase } from "../locate";
import { nameOf } from "../paths";
import type { Project } from "../project";
import { onlyPartAmong } from "../stated-part";
import type { MakefileEvidence } from "./makefile";
import { ownersOf } from "./owners";

export function withPartOfMakefiles(makefiles: readonly MakefileEvidence[], project: Project): Project {
  return withPart(project, onlyPartAmong(makefiles.flatMap(({ part }) => part ?? [])), "The Makefile states the part.");
}

/** An XDC file beside a UCF of the same name is its conversion, and is for the same part if Vivado has that part. */
export function withPartOfOriginal(
  project: Project,
  path: string,
  context: ReaderContext,
  passedOver: readonly string[],
): Project {
  const original = extensionOf(path) === "xdc" && findInAnyCase(path.replace(/\w+$/, "ucf"), context.files);
  if (!original) return project;
  const { users, makefiles } = ownersOf(original, context, passedOver);
  const part = onlyPartAmong(
    [...users.map(({ description }) => description), ...makefiles].flatMap(({ part }) => part ?? []),
  );
  if (parsePart(part ?? "")?.series !== "7-series") return project;
  return withPart(project, part, `It is the part that ${nameOf(original)} is built for.`);
}

function withPart(project: Project, part: string | undefined, partReason: string): Project {
  if (part === undefined || project.inputs.part !== undefined) return project;
  return { ...project, inputs: { ...project.inputs, part }, partReason };
}
