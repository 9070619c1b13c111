import { Argument } from "commander";
import { bundledPinout } from "../../facts/pinouts/bundled";
import { DownloadError, downloadPinout, PINOUT_REPOSITORY, PinoutExistsError } from "../../host/pinout-download";
import { pinoutFolderOf } from "../../project/pinout/nearby";
import { counted } from "../../text/wording";
import { type CliCommand, EXIT, UsageError } from "../command";
import { harmless } from "../output/characters";
import { addDesignOptions, type DesignOptions, Session } from "../session";

export const pinout: CliCommand = {
  name: "pinout",
  summary: "download the part's pin table into the project (7 series and Zynq-7000)",
  examples: ["pinout download", "pinout download pins.xdc --part xc7z020clg400-1"],
  declare(command) {
    addDesignOptions(command)
      .addArgument(new Argument("<action>", "what to do").choices(["download"]))
      .argument("[path]", "a file or folder of the design (default: the current folder)")
      .option("--from <address>", "a copy of Project X-Ray's database", PINOUT_REPOSITORY)
      .option("--force", "replace a table that was downloaded before");
  },
  async run(command, terminal) {
    const options = command.opts<DesignOptions & { from: string; force?: boolean }>();
    const session = new Session(terminal, options);
    const analysis = await session.analyseOne(command.args[1]);
    const { project } = analysis;
    const { part } = analysis.pinout();
    if (part?.package === undefined)
      throw new UsageError("The design's device and package are not known. Name them, as in --part xc7z020clg400-1.");
    try {
      const request = { part, folder: pinoutFolderOf(project), baseAddress: options.from, replaces: options.force };
      const { path, pinCount } = await downloadPinout(request);
      terminal.write(`Wrote ${harmless(session.shown(path))}, with ${counted(pinCount, "pin")}.\n`);
    } catch (error) {
      if (error instanceof PinoutExistsError)
        throw new UsageError(`'${session.shown(error.path)}' exists already. Add --force to replace it.`);
      throw error instanceof DownloadError ? new UsageError(`${error.message} Nothing was written.`) : error;
    }
    if (project.pinout !== undefined)
      session.note(`The project names ${session.shown(project.pinout)} as its pinout, which comes first.`);
    else if (bundledPinout(part, terminal.assets)) session.note("This part has a bundled table, which comes first.");
    return EXIT.clean;
  },
};
