-- Uses the common constructs of VHDL, so that the build saves the bytecode that reads them.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package tally_types is
  type phase_type is (resting, counting);
  subtype nibble is std_logic_vector(3 downto 0);
  type table_type is array (natural range <>) of nibble;
  type status_type is record
    phase : phase_type;
    count : unsigned(3 downto 0);
  end record;
  constant CLEARED : status_type := (phase => resting, count => (others => '0'));
  constant TABLE : table_type(0 to 1) := (x"3", "0101");
  function bits_for(limit : natural) return natural;
  component delay is
    generic (STAGES : positive := 1);
    port (clk, d : in std_logic; q : out std_logic);
  end component;
end package;

package body tally_types is
  function bits_for(limit : natural) return natural is
  begin
    for bits in 0 to 30 loop
      if 2 ** bits >= limit then
        return bits;
      end if;
    end loop;
    return 31;
  end function;
end package body;

library ieee;
use ieee.std_logic_1164.all;

entity delay is
  generic (STAGES : positive := 1);
  port (clk, d : in std_logic; q : out std_logic);
end entity;

architecture rtl of delay is
  signal chain : std_logic_vector(STAGES downto 0);
  attribute keep : string;
  attribute keep of chain : signal is "true";
begin
  chain(0) <= d;
  links : for i in 1 to chain'high generate
    chain(i) <= chain(i - 1) when rising_edge(clk);
  end generate;
  q <= chain(chain'left);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.tally_types.all;

entity tally is
  generic (WIDTH : natural range 1 to 4 := 4; IS_DELAYED : boolean := true);
  port (clk, enable : in std_logic; total : out std_logic_vector(WIDTH - 1 downto 0));
end entity;

architecture rtl of tally is
  signal status : status_type := CLEARED;
  signal early, late : std_logic;
begin
  assert WIDTH > 0 report "no bits" severity error;
  first : entity work.delay port map (clk, enable, early);
  delayed : if IS_DELAYED and WIDTH > 1 generate
    second : delay generic map (STAGES => bits_for(WIDTH)) port map (clk => clk, d => early, q => late);
  end generate;

  process (clk, early)
    variable step : unsigned(3 downto 0);
  begin
    if early = '0' then
      status <= CLEARED;
    elsif rising_edge(clk) then
      step := to_unsigned(1, step'length);
      for i in 0 to 1 loop
        step(i) := step(i) xor not late;
      end loop;
      case status.phase is
        when resting => status.phase <= counting;
        when others => status.count <= status.count + resize(step(2 downto 0) & '0', 4);
      end case;
    end if;
  end process;

  with late select total <=
    std_logic_vector(status.count(total'range)) when '1',
    TABLE(to_integer(status.count(0 downto 0)))(total'range) when others;
end architecture;
