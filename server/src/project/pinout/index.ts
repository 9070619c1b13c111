import { type Part, parsePart } from "../../facts/parts";
import { bundledPinout } from "../../facts/pinouts/bundled";
import { pinoutNameOf } from "../../facts/pinouts/table-name";
import type { Pinout } from "../../facts/pinouts/types";
import type { Assets } from "../../text/assets";
import type { ConstraintFormat } from "../../text/file-kind";
import type { Files } from "../../text/files";
import type { Report } from "../../text/finding";
import { memoize } from "../../text/memo";
import { startOfFile } from "../../text/span";
import { nameOf } from "../paths";
import type { Project } from "../project";
import { pinoutInFile } from "./from-file";
import { nearbyPinout } from "./nearby";

export interface PinoutRequest {
  readonly project: Project;
  readonly files: Files;
  readonly assets: Assets;
}

export type PinoutAnswer = {
  /** The project's part, or failing that the one its pinout file names. */
  readonly part: Part | undefined;
  /** What is wrong with the file that the project names. */
  readonly problem?: Report;
} & (
  | { readonly pinout: Pinout; readonly reason?: undefined }
  | {
      readonly pinout?: undefined;
      /** Sentences for the user: why there is none, and how to supply one. */
      readonly reason: string;
    }
);

const EXAMPLE_PARTS: Partial<Record<ConstraintFormat, string>> = {
  xdc: "xc7a35tcpg236-1",
  ucf: "xc6slx9-3tqg144",
  pcf: "up5k-sg48",
};

/** The file that the project names, else the bundled table, else a table found in the project. Kept for each request. */
export const pinoutOf = memoize((request: PinoutRequest): PinoutAnswer => {
  const { project, files } = request;
  const part = parsePart(project.inputs.part ?? "");
  if (project.pinout === undefined) return withoutFile(part, request);
  const source = files.source(project.pinout);
  const found = source
    ? pinoutInFile(source, part)
    : { fault: "cannot be read as a file", span: startOfFile(project.file ?? project.pinout) };
  if (!("fault" in found)) return found;
  const message = `The pinout '${nameOf(project.pinout)}' ${found.fault}. The design is checked without it.`;
  return { ...withoutFile(part, request), problem: { span: found.span, message } };
});

/** Whether Project X-Ray, which `pinout download` asks, covers the part's family. */
export function isDownloadable(part: Part): boolean {
  return part.series === "7-series" && part.package !== undefined;
}

function withoutFile(part: Part | undefined, { project, files, assets }: PinoutRequest): PinoutAnswer {
  if (part?.package === undefined) return { part, reason: whyNoPackage(project, part) };
  const pinout = bundledPinout(part, assets) ?? nearbyPinout(project, part, files);
  if (pinout) return { part, pinout };
  const lack = `There is no pin table for ${pinoutNameOf(part)}.`;
  if (part.family === "ice40") return { part, reason: `${lack} Check the name of the package.` };
  const supply = isDownloadable(part) ? "Run 'fpga-constraints pinout download', or set" : "Set";
  const report = part.series.match(/^(7|ultra|versal)/) ? " or to Vivado's I/O report" : "";
  return { part, reason: `${lack} ${supply} "pinout" in fpga-constraints.json to AMD's package file${report}.` };
}

function whyNoPackage({ inputs: { part: written }, constraints }: Project, part: Part | undefined): string {
  const example = EXAMPLE_PARTS[constraints[0]?.format ?? "xdc"] ?? EXAMPLE_PARTS.xdc;
  const lack =
    written === undefined
      ? "The part is not known."
      : `The part '${written}' ${part ? "names no package" : "is not a name that Vivado, ISE or nextpnr uses"}.`;
  return `${lack} Set "part" in fpga-constraints.json to the device and package, such as ${example}.`;
}
