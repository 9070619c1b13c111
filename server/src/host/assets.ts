import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Assets } from "../text/assets";

/** The files that the build copies beside the bundle. */
export function assetsIn(directory: string): Assets {
  const manual = pathToFileURL(path.join(directory, "../docs")).href;
  return {
    read: (name) => fs.readFileSync(path.join(directory, name)),
    urlOfPage: (page) => `${manual}/${page}`,
  };
}
