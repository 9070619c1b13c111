// Makes the VSIX, from the files that package.json lists.
import fs from "node:fs";
import path from "node:path";
import { isMain, readJson, ROOT } from "./repository.mjs";
import { setUp } from "./set-up.mjs";

const MOST_BYTES = 5_000_000;

export async function packageExtension(folder = ROOT) {
  // VS Code has a V8 of its own, which could not use ours.
  await setUp({ saveBytecode: false });
  const { createVSIX } = await import("@vscode/vsce");
  const { name, version } = readJson("package.json");
  const packagePath = path.join(folder, `${name}-${version}.vsix`);
  await createVSIX({
    cwd: ROOT,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
    // The extension's page cannot show the README's images, nor follow its links.
    readmePath: "docs/extension-page.md",
  });
  const { size } = fs.statSync(packagePath);
  if (size >= MOST_BYTES) throw new Error(`The VSIX has ${size} bytes, and must stay under ${MOST_BYTES}.`);
  return packagePath;
}

if (isMain(import.meta.url)) await packageExtension();
