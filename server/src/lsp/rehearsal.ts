import { completionsAt } from "../features/completion";
import { hoverAt } from "../features/hover";
import type { Assets } from "../text/assets";
import { MemoryFileSystem } from "../text/memory-file-system";
import { Workspace } from "../workspace/workspace";

const FOLDER = "/rehearsal";
const CONSTRAINTS = `${FOLDER}/top.xdc`;

const DESIGN = `module stage(input clk, input [1:0] d, output reg [1:0] q);
  always @(posedge clk) q <= d;
endmodule
module top(input clk, input [1:0] keys, output [1:0] lamps);
  wire [1:0] held;
  stage first(.clk(clk), .d(keys), .q(held));
  stage second(.clk(clk), .d(held), .q(lamps));
endmodule
`;

const COMMANDS = [
  "create_clock -period 10 [get_ports clk]",
  "set_input_delay -clock clk 2 [get_ports {keys[*]}]",
  "set_property PACKAGE_PIN W5 [get_ports {keys[0]}]",
  "set_property IOSTANDARD LVCMOS33 [get_ports {keys[0]}]",
  "set_false_path -from [get_cells {first/q_reg[0]}] -to [get_pins {second/q_reg[0]/D}]",
];

const KEYS_AT_ONCE = 6;

/**
 * Types some commands in a small design. Code is slow the first few times that it runs, and without this
 * the user would wait for it at each key that is the first of its kind.
 */
export async function rehearse(assets: Assets, log: (message: string) => void): Promise<void> {
  const written = COMMANDS.join("\n");
  const fileSystem = new MemoryFileSystem({ [`${FOLDER}/top.v`]: DESIGN, [CONSTRAINTS]: written });
  const workspace = new Workspace({ fileSystem, assets, roots: [FOLDER], log, expectsEdits: true });
  workspace.configure({ part: "xc7a35tcpg236-1" });
  for (const project of workspace.projectsFor(CONSTRAINTS)) {
    for (const typed of COMMANDS.slice(2).flatMap(startsOf)) {
      workspace.files.setText(CONSTRAINTS, `${typed}${closersFor(typed)}\n${written}`);
      const analysis = await workspace.analyse(project);
      analysis.findings();
      const source = workspace.files.source(CONSTRAINTS);
      if (!source) continue;
      const question = { analysis, source, offset: typed.length, kind: "xdc" } as const;
      completionsAt(question, { hasSnippets: true });
      hoverAt(question);
    }
  }
}

function startsOf(command: string): string[] {
  const count = Math.ceil(command.length / KEYS_AT_ONCE);
  return Array.from({ length: count }, (_, index) => command.slice(0, (index + 1) * KEYS_AT_ONCE));
}

/** What an editor has added after the cursor. */
function closersFor(typed: string): string {
  let closers = "";
  for (const key of typed) {
    if (key === closers[0]) closers = closers.slice(1);
    else if (key === "[" || key === "{") closers = (key === "[" ? "]" : "}") + closers;
  }
  return closers;
}
