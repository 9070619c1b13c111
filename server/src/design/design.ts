import type { Files } from "../text/files";
import type { Problem } from "../text/finding";
import { lazy } from "../text/memo";
import { counted } from "../text/wording";
import { ProviderBinder } from "./binder";
import { DESIGN_LIMITS } from "./limits";
import type { Design } from "./model/design";
import type { Module } from "./model/module";
import { parseParameterValue } from "./model/parameter-text";
import { Scope } from "./model/scope";
import { widthOf } from "./model/shape";
import type { Binder, DesignInputs } from "./model/unit";
import { type ModuleWalk, walkModules } from "./module-walk";
import { netlistTop } from "./netlist/provider";

/**
 * `outdated` is the design that the same inputs gave before the files changed. The modules that the changes cannot
 * have touched pass to the new design, with all that was derived from them.
 */
export function createDesign(inputs: DesignInputs, files: Files, outdated?: Design): Design {
  return new LazyDesign(inputs, files, outdated instanceof LazyDesign ? outdated.handOver() : undefined);
}

class LazyDesign implements Design {
  private elaboration: Elaboration | undefined;
  private isHandedOver = false;

  constructor(
    readonly inputs: DesignInputs,
    private readonly files: Files,
    private inherited: Elaboration | undefined,
  ) {}

  get binder(): Binder {
    return this.elaborated().binder;
  }

  get top(): Scope | undefined {
    return this.elaborated().top();
  }

  get whyNoTop(): string {
    return this.elaborated().portProblems().length > 0 ? "the top has too many port bits" : whyNoTop(this.inputs);
  }

  readonly unitNames = (): string[] => this.elaborated().binder.providers.flatMap((provider) => [...provider.names()]);

  readonly modules = (): readonly Module[] => this.elaborated().walk().modules;

  readonly usedFiles = (): readonly string[] => this.elaborated().usedFiles();

  readonly syntaxProblemsIn = (path: string): Problem[] => this.elaborated().binder.problemsIn(path);

  readonly problems = lazy((): Problem[] => {
    const { netlist, portProblems, walk, usedFiles } = this.elaborated();
    return [
      ...netlist().problems,
      ...portProblems(),
      ...walk().problems,
      ...usedFiles().flatMap(this.syntaxProblemsIn),
    ];
  });

  /** Only one design can go on from this one. */
  handOver(): Elaboration | undefined {
    const elaboration = this.isHandedOver ? undefined : this.elaboration;
    this.isHandedOver = true;
    return elaboration;
  }

  private elaborated(): Elaboration {
    if (this.elaboration) return this.elaboration;
    const { inherited, inputs, files } = this;
    this.inherited = undefined;
    return (this.elaboration = inherited?.revised(files) ?? new Elaboration(inputs, new ProviderBinder(inputs, files)));
  }
}

/** What a binder makes of the top. */
class Elaboration {
  private isWalked = false;

  constructor(
    private readonly inputs: DesignInputs,
    readonly binder: ProviderBinder,
  ) {}

  readonly netlist = lazy(() => netlistTop(this.binder.context));
  private readonly topModule = lazy(() => this.netlist().module ?? elaborateTop(this.inputs, this.binder));
  readonly portProblems = lazy(() => tooManyPortBits(this.topModule()));

  readonly top = lazy((): Scope | undefined => {
    const module = this.portProblems().length > 0 ? undefined : this.topModule();
    return module && Scope.ofTop(module, (parent, instance) => this.walk().moduleIn(parent, instance));
  });

  readonly walk = lazy((): ModuleWalk => {
    const walk = walkModules(this.top()?.module);
    this.isWalked = true;
    return walk;
  });

  readonly usedFiles = lazy((): string[] => {
    this.walk();
    return [...new Set(this.binder.providers.flatMap((provider) => [...provider.usedFiles()]))];
  });

  /** The same top in the files as they are now. `undefined` where only a fresh start is sure to be right. */
  revised(files: Files): Elaboration | undefined {
    if (!this.isWalked || this.inputs.netlist !== undefined) return undefined;
    const { modules, problems } = this.walk();
    if (problems.length > 0 || !this.binder.revise(files, modules, this.usedFiles())) return undefined;
    const next = new Elaboration(this.inputs, this.binder);
    // A file goes on counting as used. That is wrong if it has left the design, and may be if it holds no module.
    const homes = new Set(next.walk().modules.map(({ span }) => span?.file));
    const hasLostFile = modules.some(({ span }) => span && !homes.has(span.file));
    const mayBlameUnused = this.usedFiles().some((path) => !homes.has(path) && this.binder.problemsIn(path).length > 0);
    return hasLostFile || mayBlameUnused ? undefined : next;
  }
}

function elaborateTop({ top, generics }: DesignInputs, binder: Binder): Module | undefined {
  if (top === undefined) return undefined;
  const parameters = Object.entries(generics).map(([key, text]) => ({ key, value: () => parseParameterValue(text) }));
  return binder.find({ name: top })?.elaborate({ parameters });
}

/** Every rule about pins goes through the top's ports bit by bit. */
function tooManyPortBits(top: Module | undefined): Problem[] {
  let bits = 0;
  const port = top?.ports.find(({ shape }) => (bits += widthOf(shape)) > DESIGN_LIMITS.portBits);
  if (!port?.span) return [];
  const message = `'${port.name}' takes the top's ports over ${counted(DESIGN_LIMITS.portBits, "bit")}, so no name in the design is checked.`;
  return [{ rule: "design-limit", span: port.span, message }];
}

function whyNoTop({ top, sources }: DesignInputs): string {
  if (top !== undefined) return `the top, '${top}', is in none of the sources`;
  return sources.length === 0 ? "there is no HDL" : "the top is not known";
}
