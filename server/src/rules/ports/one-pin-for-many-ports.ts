import { PLACEMENTS } from "../../constraints/model/property-table";
import { listed, quoted } from "../../text/wording";
import { defineRule } from "../rule";

export const onePinForManyPorts = defineRule({
  id: "one-pin-for-many-ports",
  severity: "error",
  vendorIds: ["Common 17-69"],
  restsOnTop: true,
  summary: "One command gives the same pin to several ports, or to a whole bus.",
  explanation: `A bus's bare name, or a wildcard, matches every bit. Vivado refuses the command and places none of them.
Write a line for each bit.`,
  examples: {
    wrong: `
      //- top.v
      module top(output [1:0] led); endmodule
      //- pins.xdc
      set_property PACKAGE_PIN U16 [get_ports led]`,
    right: `
      //- top.v
      module top(output [1:0] led); endmodule
      //- pins.xdc
      set_property PACKAGE_PIN U16 [get_ports {led[0]}]
      set_property PACKAGE_PIN E19 [get_ports {led[1]}]`,
  },
  *check({ constraints }) {
    for (const assignment of constraints.properties.assignmentsOf(...PLACEMENTS)) {
      const { value, targets, uncertainty } = assignment;
      if (!value || uncertainty !== undefined) continue;
      const ports = targets.objects.filter((object) => object.kind === "port").map((port) => quoted(port.name));
      if (ports.length < 2) continue;
      const message = `Pin ${value} can hold one port, but this matches ${listed(ports, "and", 4)}. None of them is placed: name one bit.`;
      yield { span: targets.span, message, vendorIds: constraints.tool === "vivado" ? undefined : [] };
    }
  },
});
