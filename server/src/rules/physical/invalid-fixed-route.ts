import { leafPinsOn } from "../../design/connectivity/nets";
import { listed, quoted } from "../../text/wording";
import { example } from "../pins/example";
import { verdictOn } from "../pins/verdicts";
import { defineRule } from "../rule";
import { typeOf } from "./cells";
import { onCell } from "./example";

/** A node, which may have its tile before it, or a count of tiles in angle brackets. */
const NODE = /^(<\d+>)?[A-Za-z][\w./[\]<>-]*$/;

const TWO_STAGES = "(input clk, d, output reg q); reg meta; always @(posedge clk) begin meta <= d; q <= meta; end";
const ROUTE = "set_property FIXED_ROUTE { CLBLL_LL_AQ CLBLL_LOGIC_OUTS4 BYP_ALT1 BYP_L1 CLBLL_LL_BX } [get_nets meta]";

export const invalidFixedRoute = defineRule({
  id: "invalid-fixed-route",
  severity: "error",
  vendorIds: [],
  summary: "FIXED_ROUTE is not a list of nodes, or the cells on its net are not fixed.",
  explanation: `The value lists routing nodes, separated by spaces, with each branch in braces. A route starts and ends at
particular sites, so every cell on the net needs a \`LOC\`; one that lacks it is a warning. Whether the nodes exist and join up is
not checked.`,
  examples: {
    wrong: example(TWO_STAGES, [ROUTE]),
    right: example(TWO_STAGES, [onCell("{meta_reg q_reg}", "LOC", "SLICE_X0Y0"), ROUTE]),
  },
  *check(context) {
    const { properties } = context.constraints;
    for (const { value, valueSpan: span, targets, uncertainty } of properties.assignmentsOf("FIXED_ROUTE")) {
      if (!value) continue;
      const stranger = value.match(/[^\s{}]+/g)?.find((word) => !NODE.test(word));
      if (stranger !== undefined) {
        const message = `'${stranger}' is not the name of a routing node, so the route is not fixed. Separate nodes with spaces, and put branches in braces.`;
        yield* verdictOn(
          { span, message, doubt: uncertainty ?? (/[,;]/.test(stranger) ? undefined : "Vivado may know other forms") },
          context,
        );
        continue;
      }
      const cells = targets.objects.flatMap((net) =>
        net.kind === "net" ? leafPinsOn(net).found.map(({ cell }) => cell) : [],
      );
      // An I/O buffer is placed by its port.
      const loose = cells.filter((cell) => {
        const hasAttribute =
          cell.type === "instance" && cell.inner.instance?.attributes.some((each) => /^loc$/i.test(each.name));
        return !/^(I|O|IO)BUF/.test(typeOf(cell) ?? "IBUF") && !hasAttribute && !properties.get(cell, "LOC");
      });
      const mayBePlaced = properties.assignmentsOf("LOC").some((each) => each.targets.unknown !== undefined);
      if (loose.length === 0 || mayBePlaced) continue;
      const names = [...new Set(loose.map((cell) => quoted(cell.name)))];
      const message = `The route is fixed, but no LOC holds ${listed(names, "or", 4)} to it, so the placer may move its ends away. Set LOC and BEL on every cell of the net.`;
      yield { span: targets.span, message, severity: "warning" };
    }
  },
});
