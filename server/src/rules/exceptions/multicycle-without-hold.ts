import { formatTime } from "../../clocks/waveform";
import { groupBy } from "../../text/collections";
import type { Fix } from "../../text/finding";
import type { SourceFile } from "../../text/source-file";
import { spanBetween } from "../../text/span";
import { timingOf } from "../../timing";
import type { PathException, TimingException } from "../../timing/model";
import { type ResolvedException, sidesOf } from "../../timing/paths/path-set";
import type { Contest } from "../../timing/precedence/contest";
import { winnerOf } from "../../timing/precedence/rank";
import type { Resolution } from "../../timing/precedence/resolution";
import { tightestOf } from "../../timing/requirement";
import { TIMING_COMMANDS } from "../../timing/statements";
import { defineRule } from "../rule";
import { hasNoEffect, placeKeyOf, resolvedExceptions } from "./commands";
import { TWO_CLOCKS } from "./example-design";

const NOT_COPIED = new Set(["-setup", "-start", "-end", "-reset_path", "path_multiplier"]);

export const multicycleWithoutHold = defineRule({
  id: "multicycle-without-hold",
  severity: "warning",
  vendorIds: ["XDCH-1"],
  summary: "A setup multicycle path has no hold partner.",
  explanation: `The hold check follows the setup check, so a setup multiplier of N also demands that the data take at least N-1
cycles. The router then adds delay to meet it, or fails. A hold multiplier of N-1 takes the check back, if it counts the same
clock: setup counts the capturing clock (\`-end\`) by default, and hold the launching one (\`-start\`). A multiplier of 2 that
only skips the edge of a slightly shifted clock needs no partner.`,
  examples: {
    wrong: `${TWO_CLOCKS}
      set_multicycle_path 2 -setup -from [get_clocks a] -to [get_clocks b]`,
    right: `${TWO_CLOCKS}
      set_multicycle_path 2 -setup -from [get_clocks a] -to [get_clocks b]
      set_multicycle_path 1 -hold -end -from [get_clocks a] -to [get_clocks b]`,
  },
  *check(context) {
    const multicycles = resolvedExceptions(context, stretchesSetup);
    if (multicycles.length === 0 || context.constraints.whyMayHoldMore(...TIMING_COMMANDS)) return;
    const timing = timingOf(context);
    const resolution = timing.resolution();
    if (hasStrayHold(resolution)) return;
    const won = groupBy(resolution.claimedContests(), ({ setup }) => winnerOf(setup));
    const reported = new Set<string>();
    for (const resolved of multicycles) {
      const { exception } = resolved;
      const verdict = timing.verdictOn(exception);
      if (!verdict || hasNoEffect(verdict) || reported.has(placeKeyOf(exception))) continue;
      const contests = won.get(exception);
      const exposed = contests?.filter((contest) => contest.hold.length === 0 && needsHold(contest, resolution));
      if (exposed?.length === 0 || hasPartner(resolved, resolution)) continue;
      reported.add(placeKeyOf(exception));
      const { hold } = tightestOf((exposed ?? []).map((contest) => resolution.referee.requirementOf(contest)));
      const cycles = (exception.value ?? 1) - 1;
      const source = context.files.source(exception.span.file);
      yield {
        span: exception.span,
        message: `This also moves the hold check by ${cycles === 1 ? "a cycle" : `${cycles} cycles`}${hold === undefined ? "" : `, so the data must take at least ${formatTime(hold)} ns`}. Add a multicycle path of ${cycles} with -hold -${exception.countedAt} to move it back.`,
        fixes: source ? [addPartner(exception, source)] : [],
      };
    }
  },
});

function stretchesSetup(exception: TimingException): boolean {
  return exception.kind === "multicycle" && !exception.checks.includes("hold") && (exception.value ?? 0) > 1;
}

function hasPartner(resolved: ResolvedException, { proofs }: Resolution): boolean {
  for (const rival of proofs.rivalsOf(resolved))
    if (rival.exception.checks.includes("hold") && proofs.holdsAllOf(rival, resolved)) return true;
  return false;
}

/** A hold multicycle on unknown objects that plainly belongs to no setup multicycle may belong to any. */
function hasStrayHold({ applied, proofs }: Resolution): boolean {
  return applied.some((hold) => {
    const { kind, checks, isFromCore } = hold.exception;
    if (kind !== "multicycle" || !checks.includes("hold") || isFromCore) return false;
    if (sidesOf(hold).every(({ unknown }) => unknown === undefined)) return false;
    return ![...proofs.rivalsOf(hold)].some(
      (setup) => stretchesSetup(setup.exception) && proofs.holdsAllOf(setup, hold),
    );
  });
}

/** Not where there is no hold check, nor where the multiplier only makes up for a shift of phase. */
function needsHold(contest: Contest, { referee }: Resolution): boolean {
  const { launch, capture } = contest.bundle;
  if (launch.onlyCheck === "setup" || capture.onlyCheck === "setup") return false;
  const { hold } = referee.requirementOf(contest);
  const [first, second] = [launch, capture].map(({ clock }) => clock?.waveform?.period);
  return hold === undefined || first === undefined || second === undefined || hold >= Math.min(first, second) / 2;
}

function addPartner({ applied: { command }, span, value = 1, countedAt }: PathException, source: SourceFile): Fix {
  const multiplier = command.get("path_multiplier")?.wordSpan;
  const typed = multiplier ? source.textOf(multiplier) : "";
  const cycles = /^[$[]/.test(typed) ? `[expr {${typed} - 1}]` : value - 1;
  const copied = command.args
    .filter(({ name }) => !NOT_COPIED.has(name))
    .map(({ optionSpan, wordSpan }) => source.textOf(spanBetween(optionSpan ?? wordSpan, wordSpan)));
  const indent = /^\s*/.exec(source.lineText(source.positionAt(span.start).line))?.[0] ?? "";
  const lineEnd = source.lineSpan(source.positionAt(span.end).line).end;
  const place = /^\s*(;\s*(#.*)?)?$/.test(source.text.slice(span.end, lineEnd)) ? lineEnd : span.end;
  const text = `${source.lineEnd}${indent}set_multicycle_path ${cycles} -hold -${countedAt} ${copied.join(" ")}`;
  return { title: `Add a hold multicycle path of ${value - 1}`, edits: [{ span: source.span(place, place), text }] };
}
