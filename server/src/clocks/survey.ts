import { DESIGN_LIMITS } from "../design/limits";
import type { Design } from "../design/model/design";
import type { IpCore, Module } from "../design/model/module";
import type { Scope } from "../design/model/scope";
import { primitiveRole } from "../facts/primitives";
import { memoize } from "../text/memo";
import { isClockModifier } from "./derivation/primitives";

/** The parts of a design that matter to clocks, whatever the constraints say. */
export interface Survey {
  /** Each instance of an IP core, outer ones first. */
  readonly cores: readonly { readonly scope: Scope; readonly ip: IpCore }[];
  /** The primitives and wizards at which clocks are derived. */
  readonly modifiers: readonly Scope[];
  /** What may make clocks that we cannot see, and why. */
  readonly hidden: ReadonlyMap<Scope, string>;
}

const MOST_SURVEYED_SCOPES = 100_000;
/** Cores that only ever take clocks. */
const CLOCKLESS_CORE =
  /^(fifo_generator|(blk|dist|emb)_mem_gen|c_\w+|xl(constant|concat|slice)|util_(vector|reduced)_logic|proc_sys_reset|ila|vio|system_ila|(mult|div)_gen|cordic|floating_point|(dds|fir|cic)_compiler|xfft|cmpy|xbip_\w+|microblaze|lmb_\w+|smartconnect|xadc_wiz|v_(tc|tpg|axi4s_vid_out|vid_in_axi4s)|axis_\w+|axi_(gpio|timer|intc|iic|uart\w+|[cv]?dma|datamover|bram_ctrl|interconnect|crossbar|\w+_converter|register_slice|data_fifo|fifo_mm_s|mmu|apb_bridge))$/;
/** The cores whose clocks follow from their settings. */
const MODELLED_CORE = /^(clk_wiz|processing_system7|zynq_ultra_ps_e)$/;
const CLOCKING_ROLES = ["buffer", "clock-generator", "transceiver", "other"];
const STORAGE_NAME = /fifo|(?<![a-z])[a-z]{0,3}r[ao]m(?![a-z])|(blk|dist)_mem|(?<![a-z])(ila|vio)(?![a-z])/i;
const CLOCKING_NAME = /cl(oc)?k|pll|mmcm|dcm|ddr|dram|psram|phy|mig/i;
/** Hard blocks at whose outputs Vivado derives clocks from settings that are not modelled. */
const UNMODELLED_PRIMITIVE =
  /^(GT[HYMF](E[3-9]|_)|PHASER_(IN|OUT)|MBUFG|[DX]PLL|MMCME[5-9]|ISERDESE3|PS[89]$)|BITSLICE/;

function isClocklessCore({ type }: IpCore): boolean {
  return CLOCKLESS_CORE.test(type);
}

export function isModelledCore({ type, file }: IpCore): boolean {
  return MODELLED_CORE.test(type) && !file.endsWith(".xco");
}

/** Whether a core's own constraints could have a use for a clock: it holds a pad, a clock buffer or a hard block. */
export function mayDefineClocks(core: Module): boolean {
  if (core.ip && isClocklessCore(core.ip)) return false;
  const modules = new Set([core]);
  for (const module of modules) {
    const kind = module.origin.kind === "primitive" ? primitiveRole(module.name)?.kind : undefined;
    if (kind !== undefined && CLOCKING_ROLES.includes(kind)) return true;
    if (modules.size > DESIGN_LIMITS.modules) return true;
    for (const instance of module.body().instances) modules.add(instance.module());
  }
  return false;
}

export const surveyOf = memoize((design: Design): Survey => {
  const cores: Survey["cores"][number][] = [];
  const modifiers: Scope[] = [];
  const hidden = new Map<Scope, string>();
  const matters = modulesThatMatter(design);
  let count = 0;
  const visit = (scope: Scope, isAccountedFor: boolean): void => {
    const { module } = scope;
    const { ip, origin } = module;
    if (++count > MOST_SURVEYED_SCOPES || scope.depth > DESIGN_LIMITS.depth) {
      hidden.set(design.top ?? scope, "the design is too large to search for clocks");
      return;
    }
    if (ip) cores.push({ scope, ip });
    const isKnown = isAccountedFor || (ip !== undefined && (isClocklessCore(ip) || isModelledCore(ip)));
    const reason = isKnown ? undefined : hiddenClocksIn(module);
    if (reason !== undefined) hidden.set(scope, reason);
    if (origin.kind === "primitive" ? isClockModifier(module) : origin.kind === "black-box" && ip?.type === "clk_wiz")
      modifiers.push(scope);
    for (const instance of module.body().instances) {
      if (count <= MOST_SURVEYED_SCOPES && matters.has(instance.module())) visit(scope.child(instance), isKnown);
    }
  };
  if (design.top) visit(design.top, false);
  return { cores, modifiers, hidden };
});

/** Those that hold a core, a clock modifier or something hidden, at any depth. */
function modulesThatMatter(design: Design): Set<Module> {
  const matters = new Set<Module>();
  const unseen = new Set(design.modules());
  const visit = (module: Module): boolean => {
    if (!unseen.delete(module)) return matters.has(module);
    const inner = module.body().instances.filter((instance) => visit(instance.module()));
    if (inner.length > 0 || module.ip || isClockModifier(module) || hiddenClocksIn(module) !== undefined)
      matters.add(module);
    return matters.has(module);
  };
  if (design.top) visit(design.top.module);
  return matters;
}

function hiddenClocksIn(module: Module): string | undefined {
  const { origin, name } = module;
  if (origin.kind === "primitive")
    return UNMODELLED_PRIMITIVE.test(name) ? `Vivado derives clocks at '${name}' from its own data` : undefined;
  if (origin.kind !== "black-box") {
    // The gaps of a block design are only the names of its nets.
    return module
      .body()
      .gaps.find(({ span, isOfNamesOnly }) => !isOfNamesOnly && !(span ?? module.span)?.file.endsWith(".bd"))?.reason;
  }
  const isStorage = STORAGE_NAME.test(name) && !CLOCKING_NAME.test(name);
  return origin.cause === "macro" || (isStorage && !module.ip) ? undefined : origin.reason;
}
