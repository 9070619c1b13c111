import type { Block, BusInterface, InterfaceSignal } from "../formats/description";

/** The signals of one interface of a cell, under the cell's own port names. */
export type SignalsOfCell = (cell: Block, name: string, outer: BusInterface) => readonly InterfaceSignal[] | undefined;

/**
 * The ports that an interface of a design or hierarchy becomes: `<interface>_<role>` for each signal of the cell that it
 * leads to. `undefined` if they cannot be known.
 */
export function expandInterface(
  block: Block,
  bus: BusInterface,
  signalsOfCell: SignalsOfCell,
): readonly InterfaceSignal[] | undefined {
  if (bus.signals) return bus.signals;
  const { interfaceNets = [], cells = [] } = block.contents ?? {};
  const net = interfaceNets.find(({ pins }) => pins.some((pin) => pin.cell === undefined && pin.name === bus.name));
  for (const pin of net?.pins ?? []) {
    const cell = cells.find(({ name }) => name === pin.cell);
    const signals = cell && signalsOfCell(cell, pin.name, bus);
    if (!signals) continue;
    return signals.map(({ role, port: { direction, shape, attributes, isEnumerated } }) => ({
      role,
      port: { name: `${bus.name}_${role}`, span: bus.span, direction, shape, attributes, isEnumerated },
    }));
  }
  return undefined;
}
