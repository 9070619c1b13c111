export function xmlXci(type, settings, vendor = "xilinx.com", library = "ip") {
  const values = Object.entries(settings).map(
    ([name, value]) =>
      `<spirit:configurableElementValue spirit:referenceId="${name}">${value}</spirit:configurableElementValue>`,
  );
  return `<spirit:design><spirit:componentInstances><spirit:componentInstance>
    <spirit:componentRef spirit:vendor="${vendor}" spirit:library="${library}" spirit:name="${type}" spirit:version="6.0"/>
    <spirit:configurableElementValues>${values.join("")}</spirit:configurableElementValues>
  </spirit:componentInstance></spirit:componentInstances></spirit:design>`;
}

export const JSON_XCI = JSON.stringify({
  ip_inst: {
    component_reference: "acme.example:ip:sensor:1.2",
    parameters: { component_parameters: { Depth: [{ value: "16" }] }, model_parameters: { C_WIDTH: [{ value: "3" }] } },
    boundary: {
      ports: { clk: [{ direction: "in" }], level: [{ direction: "out", size_left: "2", size_right: "0" }] },
      interfaces: { RESULT: { port_maps: { DATA: [{ physical_name: "level" }] } } },
    },
  },
});

export function jsonBlockDesign(design) {
  return JSON.stringify({ design: { design_info: { name: "system", device: "xc7z010clg400-1" }, ...design } }, null, 1);
}

export function jsonCell(type, name, settings = {}) {
  const parameters = Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, { value }]));
  return { vlnv: `xilinx.com:ip:${type}:1.0`, xci_name: name, parameters };
}
