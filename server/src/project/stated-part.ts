import { parsePart } from "../facts/parts";

/** The part that the options of a nextpnr-ice40 or arachne-pnr command line choose. */
export function partInCommand(command: string): string | undefined {
  const size = /(?:^|\s)-d\s+([158]k)\b/.exec(command)?.[1];
  const device =
    /--((?:lp|hx|up|u)(?:\dk|384))\b/.exec(command)?.[1] ?? (size && `${size === "5k" ? "up" : "hx"}${size}`);
  if (!device) return undefined;
  // A variable that could not be expanded may hold the option.
  const mayUseDefault = /nextpnr-ice40/.test(command) && !/--package|\s\$[({]\w+[)}](\s|$)/.test(command);
  const housing = mayUseDefault ? defaultPackageOf(device) : /(?:--package|-P)[\s=]+([\w:]+)/.exec(command)?.[1];
  return housing && `${device}-${housing}`;
}

function defaultPackageOf(device: string): string {
  if (device.startsWith("u")) return "sg48";
  return device.endsWith("384") ? "qn32" : device.endsWith("8k") ? "ct256" : "tq144";
}

/** The part, if the words name exactly one, with its package. */
export function onlyPartAmong(words: Iterable<string>): string | undefined {
  const parts = new Map<string, string>();
  for (const word of words) {
    const part = parsePart(word);
    if (part?.package !== undefined) parts.set(`${part.device} ${part.package}`, word);
  }
  return parts.size === 1 ? [...parts.values()][0] : undefined;
}
