import { expect, it } from "vitest";
import { delayTableOf } from "../../server/src/timing/port-delays";
import { timed } from "./designs";

async function delaysOn(xdc, hdl?) {
  const { inEffect, replaced } = delayTableOf((await timed(xdc, hdl)).analysis.constraints, "input").ports.get("din")!;
  const shown = (slots) => slots.filter(({ transition }) => transition === "rise");
  return {
    inEffect: shown(inEffect).map(({ bound, delay }) => `${bound} ${delay.value}`),
    replaced: shown(replaced).map(({ bound, delay, by }) => `${bound} ${delay.value} by ${by.value}`),
  };
}

it("replaces only the bound that a later delay sets", async () => {
  const xdc = "set_input_delay -clock clk1 1 [get_ports din]\nset_input_delay -clock clk2 -max 2 [get_ports din]";
  const expected = { inEffect: ["min 1", "max 2"], replaced: ["max 1 by 2"] };
  expect(await delaysOn(xdc)).toEqual(expected);
  expect(await delaysOn(xdc, "")).toEqual(expected);
});

it("keeps both with -add_delay", async () => {
  const xdc = `set_input_delay -clock clk1 -max 1 [get_ports din]
    set_input_delay -clock clk1 -clock_fall -max 2 -add_delay [get_ports din]`;
  expect(await delaysOn(xdc)).toEqual({ inEffect: ["max 1", "max 2"], replaced: [] });
});

it("drops a delay whose clock does not exist", async () => {
  const xdc = "set_input_delay -clock clk1 -max 1 [get_ports din]\nset_input_delay -clock nope -max 2 [get_ports din]";
  expect(await delaysOn(xdc)).toEqual({ inEffect: ["max 1"], replaced: [] });
});
