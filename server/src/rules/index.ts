import { ATTRIBUTES_RULES } from "./attributes";
import { BINDING_RULES } from "./binding";
import { CLOCKS_RULES } from "./clocks";
import { CORES_RULES } from "./cores";
import { COVERAGE_RULES } from "./coverage";
import { DESIGN_RULES } from "./design";
import { EXCEPTIONS_RULES } from "./exceptions";
import { IP_RULES } from "./ip";
import { NAMING_RULES } from "./naming";
import { PCF_RULES } from "./pcf";
import { PHYSICAL_RULES } from "./physical";
import { PINS_RULES } from "./pins";
import { PORTS_RULES } from "./ports";
import { PROJECT_RULES } from "./project";
import { QUERIES_RULES } from "./queries";
import type { Rule } from "./rule";
import { TCL_RULES } from "./tcl";
import { UCF_RULES } from "./ucf";
import { XDC_RULES } from "./xdc";

/** By the heading that they have in the manual. */
export const RULES_BY_SUBJECT: Readonly<Record<string, readonly Rule[]>> = {
  "Names in queries": QUERIES_RULES,
  Ports: PORTS_RULES,
  "Pins and banks": PINS_RULES,
  Placement: PHYSICAL_RULES,
  Clocks: CLOCKS_RULES,
  "Timing exceptions": EXCEPTIONS_RULES,
  "I/O delays and coverage": COVERAGE_RULES,
  "Commands and properties": XDC_RULES,
  Tcl: TCL_RULES,
  UCF: UCF_RULES,
  PCF: PCF_RULES,
  HDL: DESIGN_RULES,
  "Names in the HDL": NAMING_RULES,
  Attributes: ATTRIBUTES_RULES,
  Binding: BINDING_RULES,
  Cores: CORES_RULES,
  "IP and netlists": IP_RULES,
  Projects: PROJECT_RULES,
};

export const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.values(RULES_BY_SUBJECT)
    .flat()
    .map((rule) => [rule.id, rule]),
);

/** These may follow every timing path, which in a large design takes as long as all the rest. */
export const PATH_RULES: ReadonlySet<Rule> = new Set([...EXCEPTIONS_RULES, ...COVERAGE_RULES]);
