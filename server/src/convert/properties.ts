import { propertyNamed } from "../facts/properties";
import { findUcfConstraint } from "../facts/ucf";
import { quoteElement } from "../syntax/tcl/list";
import type { UcfAttachment, UcfConstraint } from "../syntax/ucf/tree";
import { getOrAdd, groupBy } from "../text/collections";
import { adviceFor } from "./advice";
import { type Command, type Draft, Unconvertible } from "./draft";
import { covers, type Names } from "./names";
import { asNets, queryFor, type Selection } from "./selection";
import { checkDrive, PACKAGE_PIN, PAD_KEYS, type Setting, settingFor, valueOf } from "./settings";
import { filterString, listWord } from "./tcl";

/** One `set_property`, which later statements about the same objects may join. */
interface Line {
  readonly command: Command;
  readonly settings: Map<string, string>;
  readonly order: number;
}

interface Assignment {
  readonly patterns: readonly string[];
  readonly order: number;
}

/** These are put on registers as often as on instances. */
const REGISTER_KEYS = new Set(["IOB", "ASYNC_REG", "BEL", "INIT", "KEEP", "S", "SAVE", "MAX_FANOUT"]);
const ALL_PORTS: Selection = { kind: "port", patterns: ["*"], isLoose: false, objects: [] };

/** Writes the constraints that become properties, with one line for each object. */
export class Properties {
  private readonly lines = new Map<string, Line>();
  /** By property: all that was set, and what was set through a wildcard. */
  private readonly assignments = new Map<string, { all: Assignment[]; wide: Assignment[] }>();
  /** Each needs the DEFAULT statements before it, and so stands for them all. */
  private readonly lastDefaults: Draft[] = [];
  private count = 0;

  /** `defaults` are the DEFAULT statements, which must run before all that they give way to. */
  constructor(
    private readonly names: Names,
    defaults: readonly Draft[],
  ) {
    for (const alike of groupBy(defaults, ({ isCommented }) => isCommented).values()) {
      const last = alike.at(-1) as Draft;
      for (const other of alike) last.need(other);
      this.lastDefaults.push(last);
    }
  }

  convert(statement: UcfAttachment, constraint: UcfConstraint, draft: Draft): void {
    const setting = settingFor(constraint, draft);
    if (!setting) return;
    const { subject, target } = statement;
    if (subject === "DEFAULT" && PAD_KEYS.has(constraint.key)) {
      const [name, value] = setting;
      // PULLTYPE holds one value, so a port's own pull replaces this one.
      const isPull = /^(?:PULLUP|PULLDOWN|KEEPER)$/.test(name) && value === "TRUE";
      this.set(ALL_PORTS, queryFor(ALL_PORTS), isPull ? ["PULLTYPE", name] : setting, draft);
    } else if (target && subject === "MODEL" && propertyNamed(setting[0])?.on.includes("cell")) {
      const name = filterString(target.text);
      const query = `[get_cells -hierarchical -filter ${quoteElement(`REF_NAME == ${name} || ORIG_REF_NAME == ${name}`)}]`;
      this.set({ ...ALL_PORTS, kind: "cell" }, query, setting, draft);
    } else if (target && (subject === "NET" || subject === "INST" || subject === "PIN")) {
      for (const selection of this.select(subject, target.text, constraint, draft))
        this.apply(selection, setting, draft);
    } else throw new Unconvertible(adviceFor(constraint.key));
  }

  private select(subject: string, name: string, constraint: UcfConstraint, draft: Draft): Selection[] {
    const { key } = constraint;
    const site = key === "LOC" ? valueOf(constraint) : "";
    if (/[,:*? ]|^(?:BANK\d+|[TBLR]{1,2})$/i.test(site))
      throw new Unconvertible("Vivado's LOC is one site. Choose one, or put cells in a pblock that has this range.");
    if (subject === "NET" && key === "LOC" && !PACKAGE_PIN.test(site))
      throw new Unconvertible(`${site} is no package pin. Set LOC on the cell that drives the net.`);
    if (subject === "NET" && (key === "LOC" || PAD_KEYS.has(key))) return [this.names.port(name, draft, true)];
    const found = this.names.of(subject, name, draft, REGISTER_KEYS.has(key) || /^SLICE/i.test(site));
    const ports = found.filter(({ kind }) => kind === "port");
    if (!PAD_KEYS.has(key) && !PACKAGE_PIN.test(site))
      return subject === "INST" && ports.length < found.length ? found.filter(({ kind }) => kind !== "port") : found;
    // A register that drives a pad has the pad's name.
    const isRegister = found.some(({ objects: [first] }) => first?.kind === "cell" && first.type === "register");
    return ports.length > 0 ? ports : isRegister ? [this.names.port(name, draft)] : found;
  }

  private apply(selection: Selection, [name, value]: Setting, draft: Draft): void {
    const { kind } = selection;
    const facts = propertyNamed(name);
    const takes = (object: Selection["kind"]): boolean => !!facts?.on.includes(object);
    if (kind === "port" && (name === "LOC" || (takes("port") && name !== "DONT_TOUCH"))) {
      for (const other of this.lastDefaults) draft.need(other);
      this.set(selection, queryFor(selection), [name === "LOC" ? "PACKAGE_PIN" : name, value], draft);
    } else if (
      kind === "cell" &&
      (takes("cell") || PAD_KEYS.has(name) || name === "INIT" || !findUcfConstraint(name))
    ) {
      if (!facts && name !== "INIT") draft.check(`${name} is taken for a parameter that the new primitive also has.`);
      if (name === "LOC" || name === "BEL") draft.check("Sites differ between devices. See that the new one has this.");
      this.set(selection, queryFor(selection), [name, value], draft);
    } else if (kind !== "cell" && takes("net")) this.set(selection, asNets(selection), [name, value], draft);
    else if (kind === "net" && takes("cell") && name !== "LOC") {
      draft.check(`Vivado takes ${name} on cells, so it is set on the one that drives the net.`);
      const driver = `[get_pins -leaf -filter {DIRECTION == OUT} -of_objects ${queryFor(selection)}]`;
      this.set(selection, `[get_cells -of_objects ${driver}]`, [name, value], draft);
    } else throw new Unconvertible(adviceFor(name));
  }

  private set({ patterns }: Selection, query: string, [name, value]: Setting, draft: Draft): void {
    // A line in effect must not take in what is commented out.
    const mode = draft.isCommented || draft.isDisabled ? "#" : "";
    const earlier = getOrAdd(this.assignments, mode + name, () => ({ all: [], wide: [] }));
    const isWide = patterns.some((pattern) => /[*?]/.test(pattern));
    let line = this.lines.get(mode + query);
    const since = line?.order ?? Infinity;
    // The last assignment wins in both languages, so none may move up past another on the same object.
    const isOvertaking =
      line &&
      (isWide ? earlier.all : earlier.wide).some((other) => other.order > since && overlap(other.patterns, patterns));
    if (!line || isOvertaking || (line.settings.get(name) ?? value) !== value) {
      line = { command: draft.write(), settings: new Map(), order: ++this.count };
      this.lines.set(mode + query, line);
    }
    line.settings.set(name, value);
    line.command.text = `set_property ${argumentsFor(line.settings)} ${query}`;
    draft.shares.add(line.command);
    if (name === "DRIVE" || name === "IOSTANDARD") checkDrive(line.settings, draft);
    const assignment = { patterns, order: line.order };
    earlier.all.push(assignment);
    if (isWide) earlier.wide.push(assignment);
  }
}

/** Two patterns with wildcards may share a name although neither covers the other. */
function overlap(some: readonly string[], others: readonly string[]): boolean {
  return some.some((a) => others.some((b) => covers(a, b) || covers(b, a) || (/[*?]/.test(a) && /[*?]/.test(b))));
}

function argumentsFor(settings: ReadonlyMap<string, string>): string {
  const words = [...settings].flat();
  return settings.size > 1 ? `-dict ${listWord(words)}` : words.map((word) => quoteElement(word)).join(" ");
}
