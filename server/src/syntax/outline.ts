import type { Span } from "../text/span";

/** What a quick scan tells of one unit. It may be wrong about odd code, so it chooses files and never reports errors. */
export interface UnitOutline {
  readonly kind:
    "entity" | "architecture" | "configuration" | "package" | "package-body" | "context" | "module" | "interface";
  /** As written. For an architecture or a package body, the name of its entity or package. */
  readonly name: string;
  readonly span: Span;
  /** Under any preprocessor condition. */
  readonly ports: readonly string[];
  /** The units that it instantiates and the packages that it uses. */
  readonly uses: readonly string[];
}

export interface FileOutline {
  readonly units: readonly UnitOutline[];
  readonly isEncrypted: boolean;
  /** A macro gives some unit its name, so `units` lacks it. */
  readonly hasUnnamedUnit?: boolean;
}
