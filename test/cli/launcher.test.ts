import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { builtCli } from "./support";

test("V8 takes the bytecode that the build saved", async () => {
  const script = `
    const [, cli] = process.argv;
    process.argv = ["node", cli, "--version"];
    console.log(require(cli).script.cachedDataRejected);`;
  const said = execFileSync(process.execPath, ["-e", script, await builtCli()], { encoding: "utf8" });
  expect(said.split("\n")).toContain("false");
});
