import fc from "fast-check";
import { expect, test } from "vitest";
import { createDesign } from "../../server/src/design/design";
import { fileKindOf } from "../../server/src/text/file-kind";
import { FileStore } from "../../server/src/text/files";
import { MemoryFileSystem } from "../../server/src/text/memory-file-system";
import { IEEE, parametersOf, portsOf, registersOf } from "./vhdl/support";

/** A design that follows edits, as the workspace has it do. */
function editable(texts) {
  const named = Object.entries(texts).map(([name, text]) => [`/${name}`, text]);
  const store = new FileStore(new MemoryFileSystem(Object.fromEntries(named)));
  const sources = named.map(([path]) => ({ path, kind: fileKindOf(path) }));
  const inputs = { top: "top", sources, missingSources: [], generics: {}, defines: {}, includeDirs: [] };
  const session = {
    files: store.track(),
    design: undefined,
    store,
    inputs,
    edit(name, change) {
      store.setText(`/${name}`, change(store.source(`/${name}`).text));
      session.files = store.track();
      session.design = createDesign(inputs, session.files, session.design);
      const fresh = createDesign(inputs, store);
      expect(session.design.usedFiles()).toEqual(expect.arrayContaining(fresh.usedFiles()));
      expect(contentsOf(session.design)).toEqual(contentsOf(fresh));
    },
    module: (name) => session.design.modules().find((module) => module.name === name),
  };
  session.design = createDesign(inputs, session.files);
  contentsOf(session.design);
  return session;
}

const shapesIn = (module) => portsOf({ ports: [...module.ports, ...module.body().signals] });

function contentsOf(design) {
  const problems = design.problems().toSorted((a, b) => a.span.file.localeCompare(b.span.file));
  const describe = (module) => ({
    name: module.name,
    span: module.span,
    origin: module.origin,
    ports: [shapesIn(module), module.ports.map(({ span }) => span)],
    parameters: [parametersOf(module), module.parameters.map(({ span }) => span)],
    registers: registersOf(module),
    gaps: module.body().gaps,
    instances: module.body().instances.map((each) => [each.name, each.span, describe(each.module())]),
  });
  return { problems, top: design.top && describe(design.top.module) };
}

const replacing = (from, to) => (text) => text.replace(from, to);
const shifting = (text) => `\n${text}`;

const VERILOG = {
  "top.v": `module top(input clk); localparam N = 2;
    middle #(N) m(clk); other o(clk);
    if (N > 1) begin : g extra e(); end
  endmodule`,
  "middle.v": "module middle #(parameter N = 1) (input clk); leaf #(N) l(clk); endmodule",
  "leaf.v": "module leaf #(parameter N = 1) (input clk); reg [N:0] q; always @(posedge clk) q <= ~q; endmodule",
  "other.v": "module other(input clk); reg r; always @(posedge clk) r <= ~r; endmodule",
  "extra.v": "module extra; endmodule",
};

const entity = (name, statements, declarations = "") => `${IEEE} use work.sizes.all;
  entity ${name} is generic (N : natural := 1); port (clk : in std_logic); end;
  architecture rtl of ${name} is ${declarations} begin ${statements} end;`;

const VHDL = {
  "sizes.vhd": "package sizes is constant EXTRA : natural := 3; end;",
  "top.vhd": entity(
    "top",
    "m : entity work.middle generic map (2) port map (clk); o : entity work.other port map (clk);",
  ),
  "middle.vhd": entity("middle", "l : entity work.leaf generic map (N) port map (clk);"),
  "leaf.vhd": entity("leaf", "q <= not q when rising_edge(clk);", "signal q : unsigned(N + EXTRA downto 0);"),
  "other.vhd": entity("other", "r <= not r when rising_edge(clk);", "signal r : std_logic;"),
};

test.each([
  ["v", VERILOG],
  ["vhd", VHDL],
])("an edit in a .%s file makes its modules and those above them again, and no others", (extension, texts) => {
  const session = editable(texts);
  const keptBy = (name, change) => {
    const before = session.design.modules();
    session.edit(`${name}.${extension}`, change);
    const kept = session.design.modules().filter((module) => before.includes(module));
    return kept.map((module) => module.name).filter((each) => each !== "extra");
  };
  expect(keptBy("top", shifting)).toEqual(["middle", "leaf", "other"]);
  expect(keptBy("leaf", shifting)).toEqual(["other"]);
  expect(keptBy("middle", shifting)).toEqual(["leaf", "other"]);
  expect(keptBy("top", replacing(/N = 2|\(2\)/, extension === "v" ? "N = 5" : "(5)"))).toEqual(["other"]);
});

test("a design that was passed on still notices a change in a file that it did not read again", () => {
  const session = editable(VERILOG);
  session.edit("top.v", shifting);
  const { files } = session;
  session.store.setText("/leaf.v", "");
  expect(files.isStale()).toBe(true);
});

test("only one design goes on from another", () => {
  const { design, inputs, store } = editable(VERILOG);
  store.setText("/leaf.v", VERILOG["leaf.v"].replace("[N:0]", "[7:0]"));
  const fresh = contentsOf(createDesign(inputs, store));
  expect(contentsOf(createDesign(inputs, store, design))).toEqual(fresh);
  expect(contentsOf(createDesign(inputs, store, design))).toEqual(fresh);
});

const USES_WIDTH = (width) => `module leaf(input [${width}:0] d); endmodule`;
const TOP = "module top(input clk); leaf l(); endmodule";

test.each([
  ["a package", VHDL, "sizes.vhd", "3", "9"],
  ["a macro of another file", { "top.v": `\`define W 3\n${TOP}`, "leaf.v": USES_WIDTH("`W") }, "top.v", "3", "9"],
  [
    "a macro that another file tests",
    { "top.v": `\`define WIDF\n${TOP}`, "leaf.v": USES_WIDTH("`ifdef WIDE 9 `else 3 `endif") },
    "top.v",
    "WIDF",
    "WIDE",
  ],
  [
    "a name outside the units",
    { "top.sv": `localparam W = 3; ${TOP}`, "leaf.sv": USES_WIDTH("W") },
    "top.sv",
    "3",
    "9",
  ],
  ["a name that was lacking", { "top.sv": `localparam V = 3; ${TOP}`, "leaf.sv": USES_WIDTH("W") }, "top.sv", "V", "W"],
  [
    "an included file",
    { "top.v": TOP, "leaf.v": `\`include "w.v"\n${USES_WIDTH("`W")}`, "w.v": "`define W 3" },
    "w.v",
    "3",
    "9",
  ],
  [
    "the name of a module",
    { "top.v": TOP, "leaf.v": USES_WIDTH("3").replace("leaf", "leef") },
    "leaf.v",
    "leef",
    "leaf",
  ],
  [
    "an entity under a configuration",
    {
      "top.vhd": "entity top is end; architecture a of top is begin l : configuration work.chosen; end;",
      "leaf.vhd": "entity leaf is port (d : out bit_vector(3 downto 0)); end; architecture a of leaf is begin end;",
      "chosen.vhd": "configuration chosen of leaf is for a end for; end;",
    },
    "leaf.vhd",
    "3",
    "9",
  ],
  [
    "a type that is given as a generic",
    {
      "top.vhd": `entity top is end; architecture a of top is type kind is (x, y);
        begin l : entity work.leaf generic map (kind); end;`,
      "leaf.vhd": "entity leaf is generic (type t); port (d : out t); end; architecture a of leaf is begin end;",
    },
    "top.vhd",
    "(x, y)",
    "(x, y, z)",
  ],
])("an edit of %s reaches the module that it changes", (_, texts, name, from, to) => {
  const session = editable(texts);
  const before = shapesIn(session.module("leaf"));
  session.edit(name, replacing(from, to));
  expect(shapesIn(session.module("leaf"))).not.toEqual(before);
});

test("a file whose unit an edit turns off is no longer used", () => {
  const session = editable(VERILOG);
  session.edit("top.v", replacing("N = 2", "N = 1"));
  expect(session.design.usedFiles()).not.toContain("/extra.v");
});

test("the parameters of a primitive and the ports of a missing unit move with the text", () => {
  const session = editable({
    "top.vhd": `entity top is end; architecture a of top is component lost port (d : in bit); end component;
      begin u : lost port map ('0'); b : BUFR generic map (BUFR_DIVIDE => "2"); end;`,
  });
  const startsOf = () => [session.module("lost").ports[0], session.module("BUFR").parameters.find(({ span }) => span)];
  const before = startsOf().map(({ span }) => span.start + 1);
  session.edit("top.vhd", shifting);
  expect(startsOf().map(({ span }) => span.start)).toEqual(before);
});

test("what many edits have elaborated does not add up to a limit", () => {
  const session = editable({ "top.v": "module top; for (genvar i = 0; i < 80000; i++) begin : g end endmodule" });
  let { design } = session;
  for (let edit = 0; edit < 3; edit++) {
    session.store.setText("/top.v", shifting(session.store.source("/top.v").text));
    design = createDesign(session.inputs, session.store, design);
    expect(design.problems()).toEqual([]);
  }
});

test.each([
  ["Verilog", VERILOG],
  ["VHDL", VHDL],
])("after any typing in %s, the design is the one that a fresh start gives", (_, texts) => {
  const typed = fc.constantFrom("", " ", "1", ";", "x", "(");
  const edit = fc.tuple(fc.constantFrom(...Object.keys(texts)), fc.nat(400), fc.nat(2), typed);
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
    const session = editable(texts);
    for (const [name, place, length, text] of edits) {
      const at = place % texts[name].length;
      session.edit(name, (old) => old.slice(0, at) + text + old.slice(at + length));
      if (length > 0) session.edit(name, () => texts[name]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
