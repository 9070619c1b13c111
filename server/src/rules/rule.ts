import type { ConstraintSet } from "../constraints/model/constraint-set";
import type { Design } from "../design/model/design";
import type { PinoutAnswer } from "../project/pinout";
import type { Project } from "../project/project";
import type { Assets } from "../text/assets";
import type { Files } from "../text/files";
import type { Report, Severity } from "../text/finding";

export interface RuleContext {
  readonly project: Project;
  readonly design: Design;
  readonly constraints: ConstraintSet;
  readonly files: Files;
  readonly assets: Assets;
  readonly pinout: () => PinoutAnswer;
}

export interface Rule {
  /** Public: users name it in settings and comments, so it never changes. */
  readonly id: string;
  readonly severity: Severity;
  readonly vendorIds: readonly string[];
  /** One sentence. */
  readonly summary: string;
  /** Markdown for the rule's page: what the vendor's tool does, and the way out. */
  readonly explanation: string;
  /** Small projects, each file after a `//- name` line. They make the rule's page and run as tests. */
  readonly examples: { readonly wrong: string; readonly right: string };
  /** It compares constraints with the HDL, so its errors are warnings when the top is a weak guess. */
  readonly restsOnTop?: boolean;
  /** Absent for a rule whose problems a parser or reader reports. */
  check?(context: RuleContext): Iterable<Report>;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}
