import type { ConstraintObject, Selection } from "../../constraints/model/objects";
import type { QueryAnswer } from "../../constraints/read";
import { findObjects } from "../../design/query/find";
import type { DesignKind } from "../../design/query/request";
import { nearestSpelling } from "../../text/spelling";
import { startOfFile } from "../../text/span";
import { didYouMean, listed } from "../../text/wording";
import { timingOf } from "../../timing";
import { isEmpty, resolveSide } from "../../timing/paths/path-set";
import type { Analysis } from "../../workspace/analysis";
import { type CliCommand, EXIT, formatOption, UsageError } from "../command";
import { explanationAsJson, explanationAsText } from "../output/explanation";
import { addDesignOptions, type DesignOptions, Session } from "../session";

type Kind = DesignKind | "clock";
type Option = "from" | "through" | "to";

interface Options extends DesignOptions {
  readonly from?: string;
  readonly through?: readonly string[];
  readonly to?: string;
  readonly format: string;
}

/** What a name may be, in the order tried. */
const KINDS: Readonly<Record<Option, readonly Kind[]>> = {
  from: ["clock", "port", "cell", "pin"],
  through: ["pin", "net", "cell", "port"],
  to: ["clock", "port", "cell", "pin"],
};

const QUERY = /^\[?\s*((get|all)_\w+\s.*?|all_(inputs|outputs|clocks|registers|ffs|latches|rams|dsps))$/s;

export const explain: CliCommand = {
  name: "explain",
  summary: "show which timing constraint wins on some paths, and their requirement",
  examples: [
    "explain --from sys_clk --to eth_clk",
    "explain --from u0/flag_reg --to 'get_cells u1/sync_reg[*]' top.xdc",
  ],
  declare(command) {
    addDesignOptions(command)
      .argument("[path]", "a file or folder of the design (default: the current folder)")
      .option("--from <start>", "a clock, port, cell or pin by its name, or a query")
      .option("--through <point>", "a pin, net or cell on the way; repeat it for points passed in turn", collect)
      .option("--to <end>", "a clock, port, cell or pin by its name, or a query")
      .addOption(formatOption(["text", "json"]));
  },
  async run(command, terminal) {
    const options = command.opts<Options>();
    const { from, through = [], to } = options;
    if (from === undefined && to === undefined && through.length === 0)
      throw new UsageError("Say which paths to explain, with --from, --through or --to.");
    const session = new Session(terminal, options);
    const analysis = await session.analyseOne(command.args[0]);
    const explanation = timingOf(analysis).explain({
      from: from === undefined ? undefined : select(from, "from", analysis),
      through: through.map((point) => select(point, "through", analysis)),
      to: to === undefined ? undefined : select(to, "to", analysis),
    });
    terminal.write((options.format === "json" ? explanationAsJson : explanationAsText)(explanation, session));
    return EXIT.clean;
  },
};

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function select(typed: string, option: Option, analysis: Analysis): Selection {
  const text = typed.trim();
  const { objects, unknown } = (QUERY.test(text) ? byQuery : byName)(text, option, analysis);
  const selection = { objects, unknown, kinds: [...new Set(objects.map(({ kind }) => kind))], span: startOfFile("") };
  const side = resolveSide({ selection }, option, timingOf(analysis).resolution().context, { segments: true });
  if (isEmpty(side))
    throw new UsageError(`--${option}: no timing path ${option === "from" ? "starts" : "ends"} at '${text}'.`);
  return selection;
}

type Found = Pick<Selection, "objects" | "unknown">;

function byQuery(text: string, option: Option, analysis: Analysis): Found {
  const query = text.startsWith("[") ? text.slice(1).replace(/\]$/, "") : text;
  const answer = analysis.query(query);
  if (answer.error !== undefined) throw new UsageError(`--${option}: in the query '${query}': ${answer.error}`);
  if (answer.status === "absent") throw new UsageError(`--${option}: the query '${query}' matches nothing.`);
  const named = /^\w+_(clock|port|cell|pin|net)s\b/.exec(query)?.[1] as Kind | undefined;
  if (named && !KINDS[option].includes(named))
    throw new UsageError(`--${option} takes a ${listed(KINDS[option], "or")}, not a ${named}.`);
  return objectsIn(answer, named ? [named] : ["port", "cell", "pin"], analysis);
}

function byName(name: string, option: Option, analysis: Analysis): Found {
  let unknown: string | undefined;
  // No data path starts at a clock's port, so the clock is meant.
  const { clocks } = analysis.constraints.clocks.tree();
  const entering = clocks.filter(({ sources }) => sources.some((each) => each.kind === "port" && each.name === name));
  if (option === "from" && entering.length > 0 && !clocks.some((clock) => clock.name === name))
    return { objects: entering.map((clock) => ({ kind: "clock", name: clock.name })) };
  for (const kind of /^[^\s{}]+$/.test(name) ? KINDS[option] : []) {
    const answer = analysis.query(`get_${kind}s {${name}}`);
    if (answer.status === "found") return objectsIn(answer, [kind], analysis);
    // Any black box may make a clock, which would leave no misspelt name to report.
    if (answer.error === undefined && kind !== "clock") unknown ??= answer.reason;
  }
  if (unknown !== undefined) return { objects: [], unknown };
  const leaf = name.replace(/[\s{}]/g, "");
  const nearby = ["get_clocks", "get_ports", `get_cells {${leaf.slice(0, leaf.lastIndexOf("/") + 1)}*}`].flatMap(
    (query) => analysis.query(query).objects,
  );
  const register = nearby.find((each) => each.startsWith(`${name}_reg`))?.replace(/\[\d+\]$/, "[*]");
  const suggestion = register ?? nearestSpelling(name, nearby);
  throw new UsageError(
    `--${option}: the design has no ${listed(KINDS[option], "or")} '${name}'.${didYouMean(suggestion)}`,
  );
}

/** The objects behind the names that a query gave. */
function objectsIn({ objects: names, reason }: QueryAnswer, kinds: readonly Kind[], { design }: Analysis): Found {
  const lookUp = (name: string, kind: Kind): readonly ConstraintObject[] => {
    if (kind === "clock") return [{ kind, name }];
    return design.top ? findObjects({ kind, design, scope: design.top }, name).objects : [];
  };
  const objects = names.flatMap(
    (name) => kinds.map((kind) => lookUp(name, kind)).find(({ length }) => length > 0) ?? [],
  );
  return { objects, unknown: reason };
}
