import { TimeSpecTable } from "../../constraints/ucf/time-specs";
import type { UcfAttachment, UcfConstraint, UcfGroupDefinition, UcfStatement, UcfTime } from "../../syntax/ucf/tree";
import { getOrAdd, groupBy } from "../../text/collections";
import { lazy } from "../../text/memo";
import { type Draft, Unconvertible } from "../draft";

/** Groups made of groups, and TIMESPECs that refer to others, go a few levels deep in real files. */
export const DEEPEST_REFERENCE = 64;

/** A TNM, TNM_NET, TPSYNC or TPTHRU. */
export interface Tag {
  readonly draft: Draft;
  readonly subject: UcfAttachment["subject"];
  readonly name: string;
  readonly constraint: Extract<UcfConstraint, { kind: "grouping" }>;
}

/** All that is said of one timing group. */
export interface GroupDeclaration {
  readonly name: string;
  readonly tags: Tag[];
  readonly definitions: { readonly draft: Draft; readonly statement: UcfGroupDefinition }[];
}

/** The groups and TIMESPECs, by name. UCF has no order, so any statement may use any of them. */
export class Declarations {
  readonly groups = new Map<string, GroupDeclaration>();
  private readonly inUpperCase = lazy(() => groupBy(this.groups.values(), ({ name }) => name.toUpperCase()));
  private readonly specs: TimeSpecTable;
  private readonly standing: ReadonlySet<UcfStatement>;

  constructor(drafts: readonly Draft[]) {
    this.specs = tableOf(drafts);
    const inEffect = tableOf(drafts.filter(({ isCommented }) => !isCommented)).inEffect();
    this.standing = new Set(inEffect.map(({ statement }) => statement));
    const declare = (name: string): GroupDeclaration =>
      getOrAdd(this.groups, name, () => ({ name, tags: [], definitions: [] }));
    for (const draft of drafts) {
      const { statement } = draft;
      if (statement.kind === "group") declare(statement.name.text).definitions.push({ draft, statement });
      else if (statement.kind === "attachment") {
        const { subject, target, constraints } = statement;
        for (const constraint of constraints) {
          if (constraint.kind === "grouping" && target)
            declare(constraint.group.text).tags.push({ draft, subject, name: target.text, constraint });
        }
      }
    }
  }

  group(name: string): GroupDeclaration | undefined {
    return this.groups.get(name) ?? this.inUpperCase().get(name.toUpperCase())?.[0];
  }

  spec(name: string): UcfStatement | undefined {
    return this.specs.named(name)?.statement;
  }

  /** A later TIMESPEC has its name, or DROP_SPEC cancels it. */
  isCancelled({ statement, isCommented }: Draft): boolean {
    return (
      (statement.kind === "period-spec" || statement.kind === "path-spec") &&
      !isCommented &&
      !this.standing.has(statement)
    );
  }

  nanoseconds(time: UcfTime): number {
    const value = this.specs.nanoseconds(time);
    if (value !== undefined) return value;
    if (time.kind === "quantity") throw new Unconvertible("This is not a time that can be worked out. Correct it.");
    throw new Unconvertible(`'${time.spec.text}' leads to no TIMESPEC with a time of its own. Give a time here.`);
  }
}

function tableOf(drafts: readonly Draft[]): TimeSpecTable {
  return new TimeSpecTable(drafts.map(({ statement }, order) => ({ statement, order, format: "ucf" })));
}
