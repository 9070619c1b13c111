import { expect, test } from "vitest";
import { elaborate, IEEE, parametersOf, portsOf, showBits } from "./support";

const LEAF = `${IEEE}
  entity leaf is
    generic (N : natural := 1);
    port (D : in std_logic_vector(N - 1 downto 0) := (others => '0'); Q : out std_logic_vector(N - 1 downto 0));
  end;
  architecture first of leaf is signal in_first : bit; begin end;
  architecture second of leaf is signal in_second : bit; begin end;`;
const COMPONENT = `component leaf generic (n : natural := 2); port (q : out std_logic_vector(n - 1 downto 0); d : in std_logic_vector(n - 1 downto 0) := "00"); end component;`;

const designOf = (declarations, statements, more = "", inputs = {}) =>
  elaborate(
    `${LEAF} ${IEEE} entity top is port (a : in std_logic_vector(3 downto 0); y : out unsigned(3 downto 0)); end;
     architecture rtl of top is ${declarations} begin ${statements} end; ${more}`,
    inputs,
  );
const bodyOf = (...parts) => designOf(...parts).top.module.body();
const names = (items) => items.map((item) => item.name);
const architectureOf = (instance) => instance.module().body().signals[0].name;
const wiring = (instance) =>
  instance.connections().map(({ port, offset, bits }) => `${port.name}@${offset}=${showBits(bits)}`);

test("names what generates and blocks hold as Vivado does", () => {
  const body = bodyOf(
    "constant K : natural := 2;",
    `Lanes : for i in 3 downto 2 generate
       signal Data : bit;
     begin
       odd : if i mod 2 = 1 generate u : entity work.leaf; else generate v : entity work.leaf; end generate;
     end generate;
     off : if K > 2 generate u : entity work.leaf; end generate;
     empty : for i in 1 to 0 generate end generate;
     pick : case K generate when 0 | 1 => when others => b : block begin w : entity work.leaf; end block; end generate;`,
  );
  expect(names(body.instances)).toEqual(["Lanes[3].odd.u", "Lanes[2].odd.v", "pick.b.w"]);
  expect(names(body.signals)).toEqual(["Lanes[3].Data", "Lanes[2].Data"]);
  expect(body.regions.filter((region) => !region.isActive).map(({ name, condition }) => [name, condition])).toEqual([
    ["off", "K > 2"],
    ["empty", "1 to 0"],
  ]);
  expect(body.gaps).toEqual([]);
});

test("shares a module between instances with the same generics", () => {
  const [a, b, c, d] = bodyOf(
    COMPONENT,
    "a1 : entity work.leaf generic map (1 + 1); a2 : leaf port map (open); a3 : entity work.leaf; a4 : entity work.leaf(first);",
  ).instances;
  expect(a.module()).toBe(b.module());
  expect(a.module().ports[0].shape.length).toBe(2);
  expect({ ...a.module() }).toMatchObject({ origin: { kind: "hdl" }, attributes: [] });
  expect([b, c].map((instance) => parametersOf(instance.module()))).toEqual([{ N: "2" }, { N: "1" }]);
  expect([c, d].map(architectureOf)).toEqual(["in_second", "in_first"]);
});

test("connects ports by name, by position, in parts and through conversions", () => {
  const instances = bodyOf(
    `${COMPONENT} signal s : std_logic_vector(0 to 1);`,
    `u1 : leaf port map (s, a(2 downto 1));
     u2 : entity work.leaf generic map (4) port map (d(3) => '1', d(2 downto 0) => not a(0) & s, unsigned(q) => y);
     u3 : entity work.leaf generic map (2) port map (d => s and a(1 downto 0), q => open);`,
  ).instances;
  expect(instances.map(wiring)).toEqual([
    ["Q@0=s", "D@0=a[2:1]"],
    ["D@3=1", "D@0=~a[0] s", "Q@0=y"],
    ["D@0=f(a[1:0],s)"],
  ]);
});

test("gives an unconstrained port the bounds of its actual", () => {
  const more = `${IEEE} entity any is port (d : in std_logic_vector); end;
    architecture rtl of any is signal copy : std_logic_vector(d'range); begin end;`;
  const { instances } = bodyOf(
    "",
    "u : entity work.any port map (a); v : entity work.any port map (d => a(2 downto 1));",
    more,
  );
  expect(instances.map((instance) => portsOf(instance.module()))).toEqual([["d[3:0]"], ["d[2:1]"]]);
  expect(instances[1].module().body().signals[0].shape.length).toBe(2);
});

test("follows configurations and their specifications", () => {
  const declarations = `${COMPONENT} for u1 : leaf use entity work.leaf(first) generic map (n => n + 1);`;
  const statements = "u1 : leaf port map (open); g : for i in 0 to 1 generate u : leaf port map (open); end generate;";
  const configuration = `configuration cfg of top is
    for rtl for g(1) for all : leaf use entity work.leaf(first); end for; end for; end for; end;`;
  const { instances } = bodyOf(declarations, statements, configuration, { top: "cfg" });
  expect(instances.map(architectureOf)).toEqual(["in_first", "in_second", "in_first"]);
  expect(parametersOf(instances[0].module())).toEqual({ N: "3" });
});

test("prefers the named library, and otherwise finds a unit by name", () => {
  const design = elaborate(`
    //- one/cell.vhd
    entity cell is port (from_one : in bit := '0'); end;
    //- two/cell.vhd
    entity cell is port (from_two : in bit := '0'); end;
    //- top.vhd
    library one, two, three;
    entity top is end;
    architecture rtl of top is begin a : entity two.cell; b : entity one.cell; c : entity three.cell; end;`);
  expect(design.top.children().flatMap((child) => portsOf(child.module))).toEqual(["from_two", "from_one", "from_one"]);
  expect(design.top.children()[0].module.origin).toMatchObject({ kind: "black-box", cause: "missing" });
});

test("makes a black box of a component that nothing defines", () => {
  const declarations =
    "component core generic (w : natural := 4); port (D : in std_logic_vector(w - 1 downto 0)); end component;";
  const [declared, bare] = bodyOf(
    declarations,
    "u : core port map (a); v : entity work.gone port map (x => a(0));",
  ).instances;
  expect(declared.module()).toMatchObject({ origin: { cause: "missing" }, portsUnknown: undefined });
  expect(portsOf(declared.module())).toEqual(["D[3:0]"]);
  expect(bare.module().portsUnknown).toBe("'gone' is in none of the sources");
  expect([declared, bare].map(wiring)).toEqual([["D@0=a"], ["x@0=a[0]"]]);
});

test("binds a vendor's cell that no component declares", () => {
  const [named, positional] = bodyOf(
    "",
    "u : bufg port map (i => a(0), o => y(0)); v : BUFG port map (y(1), a(1));",
  ).instances;
  expect(named.module().origin.kind).toBe("primitive");
  expect([named, positional].map(wiring)).toEqual([
    ["I@0=a[0]", "O@0=y[0]"],
    ["O@0=y[1]", "I@0=a[1]"],
  ]);
});

test("reads attributes of signals, ports, labels and entities", () => {
  const { module } = designOf(
    `signal s, t : bit; constant PIN : string := "W" & "5";
     attribute keep : boolean; attribute keep of s : signal is true;
     attribute loc : string; attribute loc of a : signal is PIN; attribute loc of u : label is "X0";
     attribute keep of rtl : architecture is false;`,
    "u : entity work.leaf;",
  ).top;
  const shown = ({ attributes }) => attributes.map(({ name, value }) => `${name}=${value}`).join();
  const { signals, instances } = module.body();
  expect([...signals, ...module.ports, ...instances, module].map(shown)).toEqual([
    "keep=TRUE",
    "",
    "loc=W5",
    "",
    "loc=X0",
    "keep=FALSE",
  ]);
});

test("leaves a gap only where a generate cannot be evaluated", () => {
  const body = bodyOf("", 'g : if MYSTERY generate y <= x"0"; end generate; u : entity work.leaf;');
  expect(body.gaps.map((gap) => gap.prefix)).toEqual(["g.", "y_reg"]);
  expect(body.gaps[0].reason).toBe("the condition of generate 'g' could not be evaluated: 'MYSTERY' is not declared");
  expect(names(body.instances)).toEqual(["u"]);
});

test("denies no name in a unit with a syntax error", () => {
  const { module } = elaborate(`entity top is port (a : in bit; b : in bit_vector(3 downto); c : out bit); end;
    architecture rtl of top is signal s : bit; begin s <= ; end;`).top;
  expect(portsOf(module)).toEqual(["a", "c"]);
  expect(module.portsUnknown).toBe("entity 'top' has a syntax error");
  expect(module.body().gaps.map((gap) => gap.prefix)).toContain("");
});

test("makes a black box of encrypted text", () => {
  const design = elaborate(
    "entity top is port (a : in bit); end;\n`protect begin_protected\nQk9Y(\n`protect end_protected",
  );
  expect(design.top.module.origin).toMatchObject({ kind: "black-box", cause: "encrypted" });
  expect(portsOf(design.top.module)).toEqual(["a"]);
  expect(design.problems()).toEqual([]);
});

test("follows recursion that ends, and stops at what does not", () => {
  const tree = (condition) => `entity top is generic (n : integer := 3); end;
    architecture rtl of top is begin g : if ${condition} generate u : entity work.top generic map (n - 1); end generate; end;`;
  expect(elaborate(tree("n > 0")).modules()).toHaveLength(4);
  expect(
    elaborate(tree("true"))
      .problems()
      .map((problem) => problem.rule),
  ).toEqual(["design-limit"]);
  expect(
    designOf("", "g : for i in natural generate end generate;")
      .problems()
      .map((problem) => problem.rule),
  ).toEqual(["design-limit"]);
});

test.each([
  "attribute syn_black_box : boolean; attribute syn_black_box of stub : architecture is true; begin",
  "begin\n-- synthesis translate_off\nmodel : wrapped port map (q);\n-- synthesis translate_on\n",
])("takes a stub for a black box, or for the netlist that fills it: %#", (contents) => {
  const hdl = `//- top.vhd
entity core is port (q : out bit); end;
architecture stub of core is ${contents} end;
entity top is end;
architecture rtl of top is begin u : entity work.core port map (q => open); end;`;
  const netlist = `
//- core.edf
(edif core (library work (cell core (view netlist (interface (port q (direction OUTPUT))) (contents (net q (joined (portRef q)))))))
  (design core (cellRef core (libraryRef work))))`;
  expect([hdl, hdl + netlist].map((text) => elaborate(text).top.children()[0].module.origin.kind)).toEqual([
    "black-box",
    "netlist",
  ]);
});
