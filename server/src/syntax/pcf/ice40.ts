import { type Problem, replaceWith } from "../../text/finding";
import { foreignSpaceProblems, foreignSpacesIn } from "../../text/foreign-spaces";
import { memoize } from "../../text/memo";
import type { SourceFile } from "../../text/source-file";
import { type Span, spanBetween } from "../../text/span";
import { nearestSpelling } from "../../text/spelling";
import { didYouMean, listed } from "../../text/wording";

export interface PcfWord {
  readonly text: string;
  readonly span: Span;
}

export interface SetIo {
  readonly kind: "set_io";
  readonly port: PcfWord;
  readonly pin: PcfWord;
  /** By name, with the dash. */
  readonly options: ReadonlyMap<string, { readonly name: PcfWord; readonly value?: PcfWord }>;
  readonly span: Span;
}

export interface SetFrequency {
  readonly kind: "set_frequency";
  readonly net: PcfWord;
  readonly megahertz: number;
  readonly span: Span;
}

export interface Ice40Pcf {
  readonly commands: readonly (SetIo | SetFrequency)[];
  readonly problems: readonly Problem[];
}

/** The options of `set_io`, and the values of those that take one. */
export const SET_IO_OPTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ["-nowarn", []],
  ["--warn-no-port", []],
  ["-pullup", ["yes", "no", "1", "0"]],
  ["-pullup_resistor", ["3P3K", "6P8K", "10K", "100K"]],
]);

/** Parses the pin file of nextpnr-ice40: a command on each line, in words with no quoting. */
export const parseIce40Pcf = memoize((source: SourceFile): Ice40Pcf => {
  const commands: (SetIo | SetFrequency)[] = [];
  const problems: Problem[] = [];
  for (let line = 0; line < source.lineCount; line++) {
    const { start } = source.lineSpan(line);
    const code = source.lineText(line).replace(/#.*/, "");
    const [head, ...words] = Array.from(code.matchAll(/\S+/g), ({ 0: text, index }) => ({
      text,
      span: source.span(start + index, start + index + text.length),
    }));
    const span = head && spanBetween(head.span, (words.at(-1) ?? head).span);
    const parse = head?.text === "set_io" ? parseSetIo : head?.text === "set_frequency" ? parseSetFrequency : undefined;
    const command = span && parse?.(words, span, problems);
    if (command) commands.push(command);
    if (head && !parse) problems.push(unsupportedCommand(head));
    problems.push(...pastedProblems(source, foreignSpacesIn(source, start, code), command));
  }
  return { commands, problems };
});

/** nextpnr does not look far past the pin, or past the digits of a frequency. */
function pastedProblems(
  source: SourceFile,
  spans: readonly Span[],
  command: SetIo | SetFrequency | undefined,
): Problem[] {
  const lastWord = command?.kind === "set_io" ? command.pin : command?.net;
  return foreignSpaceProblems(source, spans, "nextpnr reads it as part of a word").map((problem) =>
    lastWord && problem.span.start > lastWord.span.end ? { ...problem, severity: "warning" } : problem,
  );
}

function misspelt(rule: string, { text, span }: PcfWord, message: string, choices: Iterable<string>): Problem {
  const meant = nearestSpelling(text, choices);
  return { rule, span, message: message + didYouMean(meant), fixes: meant ? [replaceWith(span, meant)] : [] };
}

function unsupportedCommand(head: PcfWord): Problem {
  const { text, span } = head;
  if (text.startsWith("//")) {
    const fixes = [replaceWith({ ...span, end: span.start + 2 }, "#")];
    return { rule: "pcf-syntax", span, message: "nextpnr stops at '//'. A comment starts with '#'.", fixes };
  }
  const message = `nextpnr stops at '${text.slice(0, 60)}': it knows only set_io and set_frequency.`;
  return misspelt("pcf-syntax", head, message, ["set_io", "set_frequency"]);
}

function parseSetIo(words: readonly PcfWord[], span: Span, problems: Problem[]): SetIo | undefined {
  const options = new Map<string, { name: PcfWord; value?: PcfWord }>();
  let at = 0;
  for (let name = words[0]; name?.text.startsWith("-"); name = words[++at]) {
    const choices = SET_IO_OPTIONS.get(name.text);
    const value = choices?.length ? words[++at] : undefined;
    if (!choices) {
      const message = `nextpnr ignores '${name.text}', which is no option of set_io.`;
      problems.push(misspelt("ignored-pcf-setting", name, message, SET_IO_OPTIONS.keys()));
    } else if (value && !choices.includes(value.text)) {
      const message = `nextpnr stops at '${value.text}': ${name.text} takes ${listed(choices, "or")}.`;
      problems.push(misspelt("pcf-syntax", value, message, choices));
      // With the value left out, this word is the port.
      if (words.length - at === 2) at--;
    } else options.set(name.text, { name, value });
  }
  const [port, pin, extra] = words.slice(at);
  if (!port || !pin) {
    problems.push({ rule: "pcf-syntax", span, message: "set_io needs a port and then a pin, as in 'set_io led 11'." });
    return undefined;
  }
  if (extra) {
    const advice = extra.text.startsWith("-") ? "Options go before the port." : "A comment starts with '#'.";
    const message = `nextpnr ignores what follows the pin. ${advice}`;
    problems.push({ rule: "ignored-pcf-setting", span: spanBetween(extra.span, span), message, isFaded: true });
  }
  return { kind: "set_io", port, pin, options, span };
}

function parseSetFrequency([net, rate]: readonly PcfWord[], span: Span, problems: Problem[]): SetFrequency | undefined {
  const megahertz = Number.parseFloat(rate?.text ?? "");
  if (net && !Number.isNaN(megahertz)) return { kind: "set_frequency", net, megahertz, span };
  const message = "set_frequency needs a net and then a number of megahertz, as in 'set_frequency clk 12'.";
  problems.push({ rule: "pcf-syntax", span: rate?.span ?? span, message });
  return undefined;
}
