import { describe, expect, test } from "vitest";
import { BINDING_RULES } from "../../../server/src/rules/binding";
import { verilogUsing } from "../../../server/src/rules/binding/example";
import { applyFix, expectFindings } from "../../support/fixture";

const rules = BINDING_RULES.map(({ id }) => id);
const expectOnly = (text) => expectFindings(text, { rules });
const PROJECT = '//- fpga-constraints.json\n{ "top": "top", "sources": ["*.v*"] }';

describe("a unit that is not found", () => {
  test("is reported once, with its nearest spelling", async () => {
    const text = verilogUsing(`
      countr a(clk, led); countr b(clk, led); BUFG c(.I(clk)); xpm_future d(clk);
    //^^^^^^ unknown-unit warning`);
    const [finding] = await expectOnly(text);
    expect(finding.message).toBe("'countr' is in none of the sources, so 'a' is a black box. Did you mean 'counter'?");
    expect(await applyFix(text, "unknown-unit")).toContain("counter a(clk, led); counter b(");
  });

  test.each([
    ["ora", "Add its source"],
    ["my_fifo", "Add its source"],
    ["BUFGG", "Did you mean 'BUFG"],
    ["ibufdss", "Did you mean 'IBUFDS'"],
  ])("such as %s is taken for a primitive only if it looks like one", async (name, advice) => {
    const [finding] = await expectOnly(
      verilogUsing(`
      ${name} a(clk, led);
    //${"^".repeat(name.length)} unknown-unit warning`),
    );
    expect(finding.message).toContain(advice);
  });

  test("is left to missing-source", () =>
    expectOnly(`
      //- top.v
      module top(input a); uart u(a); spi s(a); endmodule
      //                              ^^^ unknown-unit
      //- fpga-constraints.json
      { "top": "top", "sources": ["top.v", "uart.v"] }`));

  test("may be a core that a script creates", () =>
    expectOnly(`
      //- top.v
      module top(input a); pll u(a); endmodule
      //- pins.xdc
      set_property PACKAGE_PIN W5 [get_ports a]
      //- build.tcl
      read_verilog top.v
      read_xdc pins.xdc
      create_ip -name clk_wiz -module_name pll
      synth_design -top top -part xc7a35tcpg236-1`));

  test("may be a core that a script beside the sources creates", () =>
    expectOnly(`
      //- rtl/top.v
      module top(input a); pll u(a); link_full v(a); other w(a); endmodule
      //                                             ^^^^^ unknown-unit
      //- ip/clocks.tcl
      create_ip -name clk_wiz -module_name pll
      //- ip/link.tcl
      foreach kind {full lane} { set name link_$kind; create_ip -name gtwizard -module_name $name }
      //- fpga-constraints.json
      { "top": "top", "sources": ["rtl/top.v"] }`));
});

describe("from Verilog", () => {
  test("ports and parameters must exist, in their case", () =>
    expectOnly(
      verilogUsing(`
      counter #(.step(2)) a(.clk(clk), .cuont(led));
      //         ^^^^ unknown-generic error
      //                                ^^^^^ unknown-instance-port error
      counter #(1, 2) b(clk, led, clk, clk);
      //           ^ unknown-generic
      //                          ^^^ unknown-instance-port
      BUFG c(.I(clk), .OUT());
      //               ^^^ unknown-instance-port warning`),
    ));

  test("a misspelling is mended", async () => {
    expect(await applyFix(verilogUsing("counter a(.cuont(led));"), "unknown-instance-port")).toContain(".count(led)");
    expect(await applyFix(verilogUsing("counter #(.STEPS(1)) a();"), "unknown-generic")).toContain(".STEP(1)");
  });

  test("a port that a macro may add is no error, and type parameters and interfaces count", () =>
    expectOnly(`
      //- top.sv
      interface link; logic v; endinterface
      module top(input a); link l(); inner #(.T(logic)) u(.a, .l(l), .probe(a)); endmodule
      //                                                              ^^^^^ unknown-instance-port warning
      module inner #(parameter type T = bit) (link l,
      \`ifdef DEBUG
        input probe,
      \`endif
        input T a); wire w = a; endmodule`));
});

describe("from VHDL", () => {
  const withInner = (declarations, statements) => `
    //- top.vhd
    entity top is port (a : in bit; b : out bit_vector(3 downto 0)); end;
    architecture rtl of top is
    ${declarations}
    begin
    ${statements}
    end;
    //- inner.vhd
    entity inner is
      generic (n : integer := 4);
      port (data : in bit; enable : in bit := '1'; result : out bit_vector(n - 1 downto 0));
    end;
    architecture rtl of inner is begin result(0) <= data; end;
    ${PROJECT}`;

  test("a direct instance is checked against the entity", () =>
    expectOnly(
      withInner(
        "",
        `
      u : entity work.inner generic map (m => 2) port map (DATA => a, reslt => b);
      --                                 ^ unknown-generic error
      --                                                              ^^^^^ unknown-instance-port error
      v : entity work.inner port map (data => a, to_bitvector(result) => b);`,
      ),
    ));

  test("a component is checked against its entity", () =>
    expectOnly(
      withInner(
        `
      component inner
      --        ^^^^^ component-mismatch warning
        generic (n : integer := 8; depth : integer := 1);
        --                      ^ component-mismatch info
        --                         ^^^^^ component-mismatch warning
        port (reset : in bit; result : out bit_vector(3 downto 0));
        --    ^^^^^ component-mismatch error
        --                    ^^^^^^ component-mismatch error
      end component;`,
        "u : inner port map (a, b);",
      ),
    ));

  test("a component may leave out what has a default, and a binding may rename", async () => {
    await expectOnly(withInner("component inner port (data : in bit); end component;", "u : inner port map (a);"));
    const renamed = `component other port (x : in bit); end component;
      for all : other use entity work.inner port map (data => x);`;
    await expectOnly(withInner(renamed, "u : other port map (x => a);"));
  });

  test("a component's misspelt port is mended", async () => {
    const text = withInner("component inner port (dta : in bit); end component;", "u : inner port map (a);");
    expect(await applyFix(text, "component-mismatch")).toContain("port (data : in bit)");
  });
});

describe("across the languages", () => {
  test("into VHDL", () =>
    expectOnly(`
      //- top.v
      module top(input a, output b, c);
        inner u(.pair({a, a}), .q(b));
      //^^^^^ mixed-language-limit warning
        inner v(.q());
        plain w(a);
      //^^^^^ mixed-language-limit hint
        assign c = v.q;
        //         ^ mixed-language-limit warning
      endmodule
      //- inner.vhd
      package p is type pair_t is record x, y : bit; end record; end;
      use work.p.all;
      entity inner is port (pair : in pair_t; q : out bit); end;
      architecture rtl of inner is begin q <= pair.x; end;
      entity plain is port (d : in bit); end;
      architecture rtl of plain is begin end;
      ${PROJECT}`));

  test("has no hints about Vivado for ISE", () =>
    expectOnly(`
      //- top.vhd
      entity top is port (a : in bit); end;
      architecture rtl of top is begin v : entity work.sink port map (d => a); end;
      //- sink.v
      module sink(input d); wire w = d; endmodule
      //- pins.ucf
      NET a LOC = A1;`));

  test("into Verilog", () =>
    expectOnly(`
      //- top.vhd
      entity top is port (a, b : inout bit); end;
      architecture rtl of top is
        component bridge port (l, r : inout bit); end component;
      begin
        u : bridge port map (a, b);
        --  ^^^^^^ mixed-language-limit warning
        v : entity work.sink port map (d => a);
        --              ^^^^ mixed-language-limit hint
      end;
      //- bridge.v
      module bridge(inout l, r); tran t(l, r); endmodule
      module sink(input d); wire w = d; endmodule
      ${PROJECT}`));
});
