import type { Report } from "../../text/finding";
import { counted } from "../../text/wording";
import { defineRule } from "../rule";
import { example, IN_TO_OUT, placed } from "./example";
import { type StandardPad, standardPadsOf } from "./pads";
import { isTrue, type Setting } from "./port-settings";
import { wiringOfPort } from "./port-wiring";
import { type PadFault, verdictsOn } from "./verdicts";

const PULLS = ["PULLUP", "PULLDOWN", "KEEPER"];
const SETTINGS = [...PULLS, "PULLTYPE", "DRIVE", "SLEW"];

export const ineffectiveIoProperty = defineRule({
  id: "ineffective-io-property",
  severity: "info",
  vendorIds: ["Vivado 12-4708", "Vivado 12-4709"],
  summary: "DRIVE, SLEW or a pull does nothing on this port.",
  explanation: `\`DRIVE\` and \`SLEW\` shape an output, and only some standards have them. A pull does nothing against an output
that always drives, and a port has one pull at most: asking for two is a warning.`,
  examples: {
    wrong: example(IN_TO_OUT, [placed("data", "V17", "LVCMOS33", "SLEW FAST"), placed("led", "U16")]),
    right: example(IN_TO_OUT, [placed("data", "V17"), placed("led", "U16", "LVCMOS33", "SLEW FAST")]),
  },
  check(context) {
    const pads = standardPadsOf(context);
    const faults = pads
      .filter((pad) => SETTINGS.some((name) => pad.setting(name)))
      .flatMap((pad) => [...shapingFaults(pad), ...pullFaults(pad)]);
    if (faults.length === 0) return [];
    // One statement for many ports is in order if it does something for any of them.
    const keyOf = (kind: string | undefined, { file, start }: Setting["span"]): string => `${kind} ${file} ${start}`;
    const faulty = new Set(faults.map(({ pad, kind }) => `${kind} ${pad.name}`));
    const useful = new Set(
      pads.flatMap((pad) =>
        ["DRIVE", "SLEW"].flatMap((kind) => {
          const setting = !faulty.has(`${kind} ${pad.name}`) ? pad.setting(kind) : undefined;
          return setting ? [keyOf(kind, setting.span)] : [];
        }),
      ),
    );
    const idle = faults.filter(({ kind, span }) => !useful.has(keyOf(kind, span)));
    const isOnInput = ({ pad, kind }: PadFault): boolean => pad.direction === "in" && kind !== "pull";
    return [
      ...asOne([...verdictsOn(idle.filter(isOnInput), context)]),
      ...verdictsOn(
        idle.filter((fault) => !isOnInput(fault)),
        context,
      ),
    ];
  },
});

/** Files that give every port the same settings would otherwise be full of these. */
function asOne([first, ...others]: readonly Report[]): Report[] {
  if (!first || others.length === 0) return first ? [first] : [];
  const message = `${first.message} Inputs have ${counted(others.length, "more such setting")}.`;
  return [{ ...first, message, related: others.map(({ span, message: text }) => ({ span, message: text })) }];
}

function shapingFaults(pad: StandardPad): PadFault[] {
  const { name, standard, supports, direction } = pad;
  const lacks = (has: (support: (typeof supports)[number]) => boolean): boolean =>
    supports.length > 0 && !supports.some(has);
  const properties = [
    ["DRIVE", "Vivado 12-4708", lacks(({ drives }) => drives.length > 0)],
    ["SLEW", "Vivado 12-4709", lacks(({ slews }) => slews.length > 0)],
  ] as const;
  return properties.flatMap(([kind, id, isLacking]): PadFault[] => {
    const setting = direction === "in" || isLacking ? pad.setting(kind) : undefined;
    if (!setting?.value || setting.isParameter) return [];
    const reason = direction === "in" ? "it is an input" : `${standard.name} has no choice of it`;
    const ids = direction === "in" ? {} : { vivado: [id] };
    return [
      {
        pad,
        kind,
        span: setting.span,
        message: `${kind} does nothing on '${name}', because ${reason}.`,
        ids,
        severity: "info",
      },
    ];
  });
}

function pullFaults(pad: StandardPad): PadFault[] {
  const { name, port } = pad;
  const pulls = new Map<string, Setting>();
  for (const property of [...PULLS, "PULLTYPE"]) {
    const setting = pad.setting(property);
    const pull = isTrue(setting?.value) ? property : (setting?.value ?? "");
    if (setting && PULLS.includes(pull)) pulls.set(pull, setting);
  }
  const [first, second] = pulls;
  if (!first) return [];
  if (second) {
    const message = `'${name}' is given both ${first[0]} and ${second[0]}, but a port has only one pull. Remove one.`;
    const related = [{ span: first[1].span, message: `${first[0]} is set here` }];
    return [{ pad, kind: "pull", span: second[1].span, message, related, severity: "warning" }];
  }
  if (!port || !/^OBUF(DS)?$/i.test(wiringOfPort(port).buffer?.module.name ?? "")) return [];
  const message = `${first[0]} does nothing on '${name}', because its buffer always drives it.`;
  return [{ pad, kind: "pull", span: first[1].span, message, severity: "info" }];
}
