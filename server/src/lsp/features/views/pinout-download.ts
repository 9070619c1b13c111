import { basename } from "pathe";
import type { Part } from "../../../facts/parts";
import { pinoutNameOf } from "../../../facts/pinouts/table-name";
import { DownloadError, downloadPinout, PINOUT_REPOSITORY } from "../../../host/pinout-download";
import { isDownloadable } from "../../../project/pinout";
import { pinoutFolderOf } from "../../../project/pinout/nearby";
import { counted } from "../../../text/wording";
import type { ServerContext } from "../../context";
import type { LspFeature } from "../../feature";
import { viewedDesign } from "./viewed-design";

export const pinoutDownload: LspFeature = {
  register(context) {
    context.onRequest("fpgaConstraints/pinoutSource", async ({ uri }) => {
      const plan = await planFor(uri, context);
      if (!plan || "refusal" in plan) return plan;
      return {
        part: pinoutNameOf(plan.part),
        address: PINOUT_REPOSITORY,
        folderUri: context.documents.uriOf(plan.folder),
      };
    });
    context.onRequest("fpgaConstraints/downloadPinout", async ({ uri, address }) => {
      const plan = await planFor(uri, context);
      if (!plan || "refusal" in plan) return plan;
      try {
        const { path, pinCount } = await downloadPinout({ ...plan, baseAddress: address });
        context.workspace.files.changedOnDisk(path);
        context.findings.filesChanged();
        return { summary: `Wrote ${basename(path)}, with ${counted(pinCount, "pin")}.` };
      } catch (error) {
        if (error instanceof DownloadError) return { refusal: `${error.message} Nothing was written.` };
        throw error;
      }
    });
  },
};

async function planFor(
  uri: string,
  context: ServerContext,
): Promise<{ part: Part; folder: string } | { refusal: string } | null> {
  const viewed = await viewedDesign(uri, context);
  if (!viewed) return null;
  const { pinout, part, reason } = viewed.analysis.pinout();
  if (pinout) return { refusal: `The design already has a pin table for ${pinout.name}: ${pinout.origin}.` };
  if (part?.package === undefined) return { refusal: reason };
  if (!isDownloadable(part)) return { refusal: `Only the 7 series and Zynq-7000 have tables to download. ${reason}` };
  if (context.documents.get(uri)?.isUntitled)
    return { refusal: "Save the file first, so that the table has a folder to go to." };
  return { part, folder: pinoutFolderOf(viewed.analysis.project) };
}
