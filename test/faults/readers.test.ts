import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { RULES } from "../../server/src/rules";
import { splitFiles } from "../../server/src/text/multi-file";
import { ROOT } from "../support/fixture";
import { anyIndex, mutate, mutations, runs, TIMEOUT } from "./mutation";
import { DESIGNS, projectFile, PROJECTS } from "./samples";
import { analyseSoundly, workspaceOf } from "./soundness";

const NOT_READ = /syntax$|^unreadable|^invalid-(project|pinout)|^tcl-error|-limit$/;

/** Damages one file and analyses what is left. A failure shows the damaged text. */
async function analyseDamaged(workspace, name, text, options) {
  workspace.files.setText(`${ROOT}/${name}`, text);
  await analyseSoundly(workspace, options).catch((cause) => {
    throw new Error(`With ${name} as:\n${text}`, { cause });
  });
}

test.each(Object.entries({ ...DESIGNS, ...PROJECTS }))(
  "%s survives damage",
  async (title, files) => {
    const [[name, text]] = Object.entries(files);
    const workspace = workspaceOf(files);
    const options = title in PROJECTS ? { projectFile: `${ROOT}/${name}` } : {};
    expect(title in PROJECTS ? workspace.projectsIn(options.projectFile) : workspace.projectsFor(ROOT)).not.toEqual([]);
    const healthy = await analyseSoundly(workspace, options);
    // The UCF sample ends with a broken statement.
    if (title !== "UCF") expect(healthy.filter(({ rule }) => NOT_READ.test(rule))).toEqual([]);
    const property = fc.asyncProperty(mutations, (changes) =>
      analyseDamaged(workspace, name, mutate(text, changes), options),
    );
    await fc.assert(property, runs(/Verilog|VHDL|XDC|Tcl|UCF/.test(title) ? 40 : 15));
  },
  TIMEOUT,
);

test.each(Object.entries({ ...DESIGNS, ...PROJECTS }))(
  "%s survives random bytes in its place",
  async (title, files) => {
    const [name] = Object.keys(files);
    const options = title in PROJECTS ? { projectFile: `${ROOT}/${name}` } : {};
    const bytes = fc.noBias(fc.uint8Array({ maxLength: 600, size: "max" }));
    const property = fc.asyncProperty(
      bytes,
      async (junk) => void (await analyseSoundly(workspaceOf({ ...files, [name]: junk }), options)),
    );
    await fc.assert(property, runs(2));
  },
  TIMEOUT,
);

test(
  "an .xcix survives damage to its bytes",
  async () => {
    const { "core.xci": core, ...others } = DESIGNS["an .xci in XML"];
    const whole = zipSync({ "core/core.xci": Buffer.from(core) }, { mtime: new Date(2020, 0) });
    const findingsWith = (archive) =>
      analyseSoundly(
        workspaceOf({ ...others, "core.xcix": archive, ...projectFile({ sources: ["top.v", "core.xcix"] }) }),
      );
    expect((await findingsWith(whole)).filter(({ rule }) => NOT_READ.test(rule))).toEqual([]);
    const property = fc.asyncProperty(anyIndex, anyIndex, async (at, byte) => {
      await findingsWith(byte % 5 === 0 ? whole.slice(0, at % whole.length) : whole.with(at % whole.length, byte));
    });
    await fc.assert(property, runs(15));
  },
  TIMEOUT,
);

test(
  "each rule survives damage to the project that sets it off",
  async () => {
    for (const [index, { examples }] of [...RULES.values()].entries()) {
      const files = splitFiles(examples.wrong);
      const property = fc.asyncProperty(anyIndex, mutations, (which, changes) => {
        const { name, text } = files[which % files.length];
        const workspace = workspaceOf(Object.fromEntries(files.map((file) => [file.name, file.text])));
        return analyseDamaged(workspace, name, mutate(text, changes), { queries: [] });
      });
      const { seed, numRuns } = runs(3);
      await fc.assert(property, { seed: seed * 1000 + index, numRuns });
    }
  },
  TIMEOUT,
);
