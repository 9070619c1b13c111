import { pcfFormatOf } from "../../syntax/pcf/format";
import { extensionOf } from "../../text/file-kind";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { onlyPartAmong } from "../stated-part";

/** Files of different tools are never one set. */
export type Tool = "vivado" | "ise" | "ise-physical" | "nextpnr";

/** What a glance at a constraint file tells. It chooses designs and never reports errors. */
export interface ConstraintScan {
  readonly tool: Tool;
  /** Ports, in lower case and without their indexes. They may hold wildcards. */
  readonly names: readonly string[];
  /** The same from lines that are commented out, as most of a board's master file is. */
  readonly commentedNames: readonly string[];
  /** The pin of each port bit, commented-out lines included. */
  readonly pins: ReadonlyMap<string, string>;
  readonly placesPins: boolean;
  readonly definesClocks: boolean;
  readonly namesCells: boolean;
  readonly clockPorts: readonly string[];
  /** It has a command that only a constraint file would have. */
  readonly constrains: boolean;
  /** It builds, simulates or programs, or is another vendor's. */
  readonly isOtherScript: boolean;
  readonly isForQuartus: boolean;
  /** The names of the files that it reads with `source`. */
  readonly sourced: readonly string[];
  readonly part: string | undefined;
}

interface Mention {
  readonly names: readonly string[];
  readonly pin: string | undefined;
}

const CONSTRAINT_COMMAND =
  /\b(get_ports|create_(generated_)?clock|create_pblock|set_(false_path|m(ax|in)_delay|multicycle_path|clock_groups|(in|out)put_delay|bus_skew))\b|set_property\b.*\b(get_(cells|nets|pins)|current_design)\b/;
const OTHER_COMMAND =
  /^\s*(read_(verilog|vhdl|xdc|ip|edif|checkpoint|liberty)|(add|import)_files|(create|open)_(project|ip|bd_design|run|checkpoint|hw\w*)|(synth|place|route|link)_design|launch_(runs|simulation)|write_(bitstream|cfgmem)|ipx::\w+|yosys|add[_ ]wave|log_wave|vsim|vcom|vlog|project (new|open)|set_(global|location|instance)_assignment|derive_(pll_clocks|clock_uncertainty)|set_time_format|set_driving_cell)\b/m;
/** Quartus has queries of its own, and parts the levels of a name with a bar. */
const QUARTUS_QUERY = /^[^#\r\n]{0,400}\[get_(keepers|registers|(nets|pins|cells) +\{?[\w*:]+\|[\w*])/m;
const STATED_PART = /\b(?:part|device|fpga)(?: name| number)?\s*[:=]\s*"?([\w-]+)/gi;
/** A longer line is data, and would make the patterns slow. */
const MOST_LINE_LENGTH = 4000;

export const scanConstraints = memoize((source: SourceFile): ConstraintScan => {
  const { text } = source;
  const tool = toolOf(source);
  const mentionIn = MENTION_READERS[tool];
  const names = new Set<string>();
  const commentedNames = new Set<string>();
  const pins = new Map<string, string>();
  const clockPorts: string[] = [];
  let placesPins = false;
  const lines = tool === "vivado" ? linesWith("get_port", text.replace(/\\\r?\n/g, " ")) : text.split(/[\r\n]+/);
  for (const line of lines) {
    const mention = line.length > MOST_LINE_LENGTH ? undefined : mentionIn(line);
    if (!mention) continue;
    const isCommented = /^\s*(#|\/\/)/.test(line);
    for (const written of mention.names) {
      const name = written.toLowerCase();
      const base = /^[a-z_*?][\w*?]*(?=$|[[<(.\\])/.exec(name)?.[0];
      if (base === undefined || !/\w/.test(base)) continue;
      (isCommented ? commentedNames : names).add(base);
      if (/^\s*create_clock\b/.test(line)) clockPorts.push(name);
      if (mention.pin === undefined) continue;
      placesPins ||= !isCommented;
      if (!isCommented || !pins.has(name)) pins.set(name, mention.pin.toUpperCase());
    }
  }
  const extension = extensionOf(source.path);
  const isScript = extension === "tcl" || extension === "sdc";
  return {
    tool,
    names: [...names].sort(),
    commentedNames: [...commentedNames].sort(),
    pins,
    placesPins: placesPins || (tool === "vivado" && /^[^#\r\n]{0,200}PACKAGE_PIN/im.test(text)),
    definesClocks: /^[ \t]*(create_clock|TIMESPEC)\b/im.test(text),
    namesCells: /\[get_(cells|pins)\b/.test(text),
    clockPorts,
    constrains: !isScript || CONSTRAINT_COMMAND.test(outsideProcedures(text)),
    isOtherScript: isScript && OTHER_COMMAND.test(text.replace(/[\r\n]\s+/g, "\n")),
    isForQuartus: extension === "sdc" && QUARTUS_QUERY.test(text),
    sourced: Array.from(
      text.matchAll(/^[ \t]*source\b.{0,300}?([\w.-]+\.(?:tcl|xdc|sdc))\b/gm),
      ([, name = ""]) => name,
    ),
    part: onlyPartAmong(Array.from(text.matchAll(STATED_PART), ([, word = ""]) => word)),
  };
});

/** Most lines of a long file are passed over without being cut out. */
function* linesWith(word: string, text: string): Generator<string> {
  const isInLine = (at: number): boolean => at >= 0 && at < text.length && text[at] !== "\n" && text[at] !== "\r";
  for (let end = text.indexOf(word); end >= 0; end = text.indexOf(word, end)) {
    let start = end;
    while (isInLine(start - 1)) start--;
    while (isInLine(end)) end++;
    yield text.slice(start, end);
  }
}

/** A file that only defines procedures is a library for other scripts. */
function outsideProcedures(text: string): string {
  const isUnindented = /^(?=[a-z])/m;
  return text
    .split(isUnindented)
    .filter((command) => !command.startsWith("proc "))
    .join("");
}

function toolOf(source: SourceFile): Tool {
  const extension = extensionOf(source.path);
  if (extension === "pcf") return pcfFormatOf(source) === "ise" ? "ise-physical" : "nextpnr";
  return /^[unx]cf$/.test(extension) ? "ise" : "vivado";
}

const MENTION_READERS: Readonly<Record<Tool, (line: string) => Mention | undefined>> = {
  vivado(line) {
    const queries = line.matchAll(
      /get_ports?\s+(?:-(?:quiet|nocase)\s+)*(?:\{((?:[^{}]|\{[^{}]*\})*)\}|"([^"]*)"|([^\s\][]+(?:\[[^\]]*\])*))/g,
    );
    const names = [...queries].flatMap(
      ([, braced, quoted, bare]) => (braced ?? quoted ?? bare)?.match(/[^\s{}]+/g) ?? [],
    );
    return { names, pin: /\b(?:PACKAGE_PIN|LOC)\s+["{]?(\w+)/i.exec(line)?.[1] };
  },
  // A NET may be internal, unless it has a pin or an I/O standard.
  ise(line) {
    const name = /^[\s#/]*NET\s+["']?([^\s"']+)/i.exec(line)?.[1];
    const pin = /\bLOC\s*=\s*["']?(\w+)/i.exec(line)?.[1];
    return name && (pin ?? /IOSTANDARD|PERIOD|TNM_NET/i.test(line)) ? { names: [name], pin } : undefined;
  },
  "ise-physical"(line) {
    const [, name, pin] = /^\s*COMP\s+"([^"]+)"\s+LOCATE\s*=\s*SITE\s+"([A-Z]{1,2}\d+)"/i.exec(line) ?? [];
    return name ? { names: [name], pin } : undefined;
  },
  nextpnr(line) {
    const [, name, pin] = /set_io\s+(?:-pullup\w*\s+\S+\s+|-\S+\s+)*(\S+)\s+(\w+)/.exec(line) ?? [];
    return name ? { names: [name], pin } : undefined;
  },
};
