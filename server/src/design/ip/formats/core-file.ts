import { type JsonNode, parseJson } from "../../../syntax/json";
import { parseXml } from "../../../syntax/xml";
import { extensionOf } from "../../../text/file-kind";
import { memoize } from "../../../text/memo";
import type { SourceFile } from "../../../text/source-file";
import type { Port } from "../../model/module";
import {
  type BusInterface,
  type CoreDescription,
  directionOf,
  isJson,
  type Reading,
  shapeOfBounds,
  splitIdentifier,
  unreadable,
} from "./description";

/** Reads an `.xci`, in XML or JSON, or an `.xco`. */
export const readCoreFile = memoize((source: SourceFile): Reading<CoreDescription> => {
  if (extensionOf(source.path) === "xco") return readXco(source);
  return isJson(source.text) ? readJsonXci(source) : readXmlXci(source);
});

function namesNoCore(source: SourceFile): Reading<never> {
  return unreadable({ message: "it names no core", span: source.lineSpan(0) });
}

function readXco(source: SourceFile): Reading<CoreDescription> {
  const [, title, rest = ""] = /^SELECT[ \t]+(\S+)(.*)/m.exec(source.text) ?? [];
  if (title === undefined) return namesNoCore(source);
  const last = rest.trim().split(/\s+/).at(-1) ?? "";
  // Older files give the core's title where newer ones give its identifier.
  const identifier = last.includes(":") ? last : /component: *(\S+)/.exec(source.text)?.[1];
  const { type, version } = splitIdentifier(identifier ?? `::${title.toLowerCase()}:${last}`);
  const lines = [...source.text.matchAll(/^CSET[ \t]+([^\s=]+)[ \t]*=(.*)/gm)];
  const settings = new Map(lines.map(([, name = "", value = ""]) => [name.toUpperCase(), value.trim()]));
  return { value: { ip: { type, version, file: source.path, settings }, interfaces: [] } };
}

function readXmlXci(source: SourceFile): Reading<CoreDescription> {
  const { root, error } = parseXml(source);
  if (error) return unreadable(error);
  const instance = root.child("componentInstances")?.child("componentInstance");
  const reference = instance?.child("componentRef");
  const type = reference?.attribute("name");
  if (type === undefined) return namesNoCore(source);
  const settings = new Map<string, string>();
  let outputFolder: string | undefined;
  for (const element of instance?.child("configurableElementValues")?.children ?? []) {
    const [group, name = ""] = (element.attribute("referenceId") ?? "").toUpperCase().split(".");
    if (group === "PARAM_VALUE" || (group === "MODELPARAM_VALUE" && !settings.has(name)))
      settings.set(name, element.text);
    else if (group === "RUNTIME_PARAM" && name === "OUTPUTDIR") outputFolder = element.text;
  }
  const version = reference?.attribute("version") ?? "";
  const packagedBy = packagerOf(reference?.attribute("vendor"), reference?.attribute("library"));
  return { value: { ip: { type, version, packagedBy, file: source.path, settings }, interfaces: [], outputFolder } };
}

function readJsonXci(source: SourceFile): Reading<CoreDescription> {
  const { root, error } = parseJson(source);
  if (error) return unreadable(error);
  const instance = root.get("ip_inst");
  const { vendor, library, type, version } = splitIdentifier(instance?.get("component_reference")?.text);
  if (!instance || type === "") return namesNoCore(source);
  const settings = new Map<string, string>();
  for (const group of ["model_parameters", "component_parameters"]) {
    for (const { key, value } of instance.get("parameters", group)?.entries ?? []) {
      settings.set(key.toUpperCase(), value.get(0, "value")?.text ?? "");
    }
  }
  const ports = instance.get("boundary", "ports")?.entries.map(({ key, keySpan, value }): Port => ({
    name: key,
    direction: directionOf(value.get(0, "direction")?.text),
    shape: shapeOfBounds(value.get(0, "size_left")?.text, value.get(0, "size_right")?.text),
    span: keySpan,
    attributes: [],
  }));
  return {
    value: {
      ip: { type, version, packagedBy: packagerOf(vendor, library), file: source.path, settings },
      ports: ports?.length ? ports : undefined,
      interfaces: interfacesOf(instance, ports ?? []),
      outputFolder: instance.get("gen_directory")?.text,
    },
  };
}

/** The packager fills in Vivado's own vendor, with the library `user`. */
function packagerOf(vendor: string | undefined, library: string | undefined): string | undefined {
  return vendor !== "xilinx.com" || library === "user" ? vendor : undefined;
}

function interfacesOf(instance: JsonNode, ports: readonly Port[]): BusInterface[] {
  const portsByName = new Map(ports.map((port) => [port.name, port]));
  return (instance.get("boundary", "interfaces")?.entries ?? []).map(({ key, keySpan, value }) => {
    const maps = value.get("port_maps")?.entries ?? [];
    const signals = maps.flatMap(({ key: role, value: map }) => {
      const port = portsByName.get(map.get(0, "physical_name")?.text ?? "");
      return port ? [{ role: role.toLowerCase(), port }] : [];
    });
    // A crossbar's interfaces are slices of shared ports, which say nothing of one interface's widths.
    const isSliced = maps.some((map) => map.value.get(0, "physical_left"));
    return {
      name: key,
      type: splitIdentifier(value.get("vlnv")?.text).type,
      isMaster: value.get("mode")?.text === "master",
      signals: signals.length > 0 && !isSliced ? signals : undefined,
      span: keySpan,
    };
  });
}
