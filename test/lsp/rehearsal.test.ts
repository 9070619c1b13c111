import { expect, test, vi } from "vitest";
import { rehearse } from "../../server/src/lsp/rehearsal";
import { assets } from "../support/fixture";

test("the rehearsal gets as far as the pin rules, without a fault", async () => {
  const read = vi.fn(assets.read);
  const faults = [];
  await rehearse({ ...assets, read }, (fault) => faults.push(fault));
  expect(faults).toEqual([]);
  expect(read).toHaveBeenCalledWith("pinouts.zip");
});
