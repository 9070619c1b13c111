import type { AppliedCommand } from "../../constraints/model/constraint-set";
import type { Span } from "../../text/span";
import { nearestSpelling } from "../../text/spelling";
import { didYouMean } from "../../text/wording";
import { example } from "../pins/example";
import { doubtAboutReading, verdictOn } from "../pins/verdicts";
import { defineRule, type RuleContext } from "../rule";
import { REGISTER } from "./example";

const CREATE = "create_pblock near_pins";
const FILL = "add_cells_to_pblock [get_pblocks near_pins] [get_cells q_reg]";

export const unknownPblock = defineRule({
  id: "unknown-pblock",
  severity: "error",
  vendorIds: [],
  summary: "A pblock is used before it is created, or is never created.",
  explanation: `Constraints are applied in order, so \`create_pblock\` has to come before each command that names the block.
Vivado skips the command, and the cells are free to go anywhere.`,
  examples: { wrong: example(REGISTER, [FILL, CREATE]), right: example(REGISTER, [CREATE, FILL]) },
  *check(context) {
    const hasMemberships = context.constraints.properties.assignmentsOf("PBLOCK", "PARENT").length > 0;
    if (!hasMemberships && context.constraints.queriesFor("pblock").length === 0) return;
    const { commands, coreCommands } = context.constraints;
    const created = context.constraints.commandsNamed("create_pblock");
    const creations = new Map(created.map(({ command }) => [command.text("name"), command.call.span]));
    const existing = new Set(coreCommands.filter(isCreation).map(({ command }) => command.text("name")));
    for (const applied of commands) {
      const { command, file } = applied;
      if (isCreation(applied)) existing.add(command.text("name"));
      const uses = pblocksIn(applied, hasMemberships);
      if (command.facts.name === "delete_pblocks") {
        for (const { name } of uses) existing.delete(name);
        continue;
      }
      if (uses.length === 0 || command.has("-quiet") || command.call.isCaught || existing.has(undefined)) continue;
      for (const { name, span } of uses.filter((use) => !existing.has(use.name))) {
        const creation = creations.get(name);
        const meant = nearestSpelling(
          name,
          [...existing].flatMap((each) => each ?? []),
        );
        const message = creation
          ? `The pblock '${name}' does not exist at this point, so the command is skipped. Put create_pblock before it.`
          : `No pblock '${name}' is created, so the command is skipped.${didYouMean(meant) || " Add create_pblock before it."}`;
        const related = creation ? [{ span: creation, message: `'${name}' is created here` }] : [];
        const isScoped = [file, ...created.map((each) => each.file)].some(
          (each) => each.scopedToRef ?? each.scopedToCells,
        );
        const doubt =
          command.call.uncertainty ??
          (isScoped ? "a scoped file's pblocks get other names" : doubtAboutCreation(creation, context));
        yield* verdictOn({ span, message, related, doubt }, context);
      }
    }
  },
});

function isCreation({ command }: AppliedCommand): boolean {
  return command.facts.name === "create_pblock";
}

function pblocksIn({ command, selections }: AppliedCommand, mayNameInValue: boolean): { name: string; span: Span }[] {
  const named: { name: string; span: Span }[] = [];
  for (const { selection } of selections) {
    if (!selection.kinds.includes("pblock")) continue;
    for (const { kind, name } of selection.objects) if (kind === "pblock") named.push({ name, span: selection.span });
  }
  const isMembership =
    mayNameInValue && command.facts.name === "set_property" && /^(PBLOCK|PARENT)$/i.test(command.text("name") ?? "");
  const value = isMembership ? command.text("value") : undefined;
  const span = command.get("value")?.wordSpan;
  return value && span && value.toUpperCase() !== "ROOT" ? [...named, { name: value, span }] : named;
}

function doubtAboutCreation(creation: Span | undefined, context: RuleContext): string | undefined {
  if (context.project.mayHaveMoreConstraints) return "another constraint file may create it";
  if (creation && context.project.file === undefined && context.constraints.files.length > 1)
    return "no project gives the order of the files";
  const hasCores = !creation && context.design.modules().some(({ ip }) => ip !== undefined);
  return doubtAboutReading(context, "create_pblock") ?? (hasCores ? "an IP core may create it" : undefined);
}
