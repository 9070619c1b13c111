// Bundles the command line, which is also the language server, and the extension into dist/.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import { ASSET_SOURCES } from "./assets.mjs";
import { thirdPartyNotices } from "./notices.mjs";
import { QUICK_SPREADS_BANNER, quickSpreads } from "./quick-spreads.mjs";
import { isMain, ROOT } from "./repository.mjs";

const MOST_WARM_UP_MS = 60_000;

const NODE_BUNDLE = {
  absWorkingDir: ROOT,
  bundle: true,
  // Keeps paths in the repository when node_modules is a link.
  preserveSymlinks: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  // The ES builds can be shaken, and jsonc-parser's other build cannot be bundled at all.
  mainFields: ["module", "main"],
  // Less text starts sooner. Names stay, so that a logged fault can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: "none",
  metafile: true,
  logLevel: "warning",
};

const BUNDLES = [
  { ...NODE_BUNDLE, entryPoints: { cli: "server/src/cli/launcher.ts" }, banner: { js: "#!/usr/bin/env node" } },
  {
    ...NODE_BUNDLE,
    entryPoints: { program: "server/src/cli/main.ts" },
    plugins: [quickSpreads],
    // Assigning a class's fields is quicker than defining them.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
    // The launcher gives it `require` alone.
    supported: { "dynamic-import": false },
    banner: { js: `(function (require, __filename, __dirname) {"use strict";${QUICK_SPREADS_BANNER}` },
    footer: { js: "})" },
    // Its build for Node starts by loading worker threads, which we do not use.
    alias: { fflate: "fflate/browser" },
  },
  { ...NODE_BUNDLE, entryPoints: { extension: "client/src/extension.ts" }, external: ["vscode"] },
  {
    ...NODE_BUNDLE,
    entryPoints: ["timing/main.ts", "timing/style.css", "pins/main.ts", "pins/style.css"].map(
      (file) => `client/src/pages/${file}`,
    ),
    entryNames: "pages/[dir]/[name]",
    platform: "browser",
    target: "chrome122",
    format: "iife",
  },
];

export async function build({ outdir = path.join(ROOT, "dist"), saveBytecode = true } = {}) {
  // V8 would take old bytecode for a new program of the same length.
  fs.rmSync(path.join(outdir, "program.cache"), { force: true });
  const results = await Promise.all(BUNDLES.map((bundle) => esbuild.build({ ...bundle, outdir })));
  escapeBeyondAscii(path.join(outdir, "program.js"));
  fs.chmodSync(path.join(outdir, "cli.js"), 0o755);
  for (const [name, source] of Object.entries(ASSET_SOURCES))
    fs.cpSync(source, path.join(outdir, name), { recursive: true });
  const bundled = results.flatMap(({ metafile }) => Object.keys(metafile.inputs)).map((file) => path.join(ROOT, file));
  const notices = thirdPartyNotices([...bundled, ...Object.values(ASSET_SOURCES)]);
  fs.writeFileSync(path.join(outdir, "THIRD-PARTY-NOTICES.txt"), notices);
  // If this fails, the program only starts more slowly.
  if (saveBytecode)
    spawnSync(process.execPath, [path.join(ROOT, "scripts/save-bytecode.mjs"), outdir], {
      stdio: "ignore",
      timeout: MOST_WARM_UP_MS,
    });
}

/** The launcher reads the program without decoding it. esbuild escapes all but regular expressions. */
function escapeBeyondAscii(file) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/[\x80-\uffff]/g, escape));
}

if (isMain(import.meta.url)) await build();
