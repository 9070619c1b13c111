import type { ClockRow, TimingView } from "../../../../server/src/features/views/model";
import { button, type Child, html, refill, withVariable } from "../dom";
import { follow, goTo, main, notesOf } from "../host";
import { rove } from "../roving";
import { drawMatrix } from "./matrix";
import { frequencyText, timeText } from "./units";
import { drawWaveform, firstWindow, timeAxis } from "./waveform";

const NO_CLOCKS =
  "No clock is defined yet. Define one with create_clock in XDC, PERIOD in UCF or set_frequency in PCF, and it appears here with the clocks made from it.";
const MOST_ZOOM_STEPS = 32;

let selectedClock: string | undefined;
/** Each step halves the time that is shown. */
let zoomSteps = 0;

function show(view: TimingView<unknown>): void {
  const zoom = (label: string, text: string, steps: number): HTMLElement =>
    button(
      { "aria-label": label, title: label, "data-key": label },
      () => {
        zoomSteps = Math.min(Math.max(steps, -MOST_ZOOM_STEPS), MOST_ZOOM_STEPS);
        show(view);
      },
      text,
    );
  const content: Child = view.clocks.length > 0 && [
    html(
      "div",
      { class: "bar" },
      html("h2", {}, "Clocks"),
      zoom("Zoom out", "−", zoomSteps - 1),
      zoom("Zoom in", "+", zoomSteps + 1),
      zoom("Reset the zoom", "Reset", 0),
    ),
    html("div", { class: "scrolls", "data-key": "clocks" }, drawClocks(view.clocks)),
    html("div", { class: "bar section" }, html("h2", {}, "Between clocks")),
    drawMatrix(view),
  ];
  refill(main, () => [
    html("h1", {}, view.title),
    notesOf(view.notes),
    content || html("p", { class: "empty" }, NO_CLOCKS),
  ]);
}

function drawClocks(clocks: readonly ClockRow<unknown>[]): HTMLElement {
  const window = firstWindow(clocks) / 2 ** zoomSteps;
  const rows = clocks.map(({ name, depth, kind, waveform, sources, place }) => {
    const origin = [kind, sources.join(", ")].filter(Boolean).join(" · ");
    const row = html(
      "tr",
      { "data-key": `clock ${name}`, "aria-level": depth + 1, "aria-selected": name === selectedClock },
      withVariable(
        html(
          "td",
          { class: depth > 0 ? "clock child" : "clock", title: `${name}\n${origin}` },
          html("div", { class: "code" }, name),
          html("div", { class: "faint small" }, origin),
        ),
        "--depth",
        depth,
      ),
      html(
        "td",
        { class: "figure" },
        waveform
          ? [
              html("div", {}, timeText(waveform.period)),
              html("div", { class: "faint small" }, frequencyText(waveform.period)),
            ]
          : "?",
      ),
      html(
        "td",
        { class: "drawing faint" },
        waveform ? drawWaveform(waveform, window) : "The waveform cannot be known.",
      ),
    );
    row.addEventListener("click", () => {
      selectedClock = name;
      for (const each of rows) each.ariaSelected = String(each === row);
      goTo(place);
    });
    return row;
  });
  const headings = html(
    "tr",
    {},
    html("th", {}, "Clock"),
    html("th", { class: "figure" }, "Period"),
    html("th", { "aria-label": "Waveform" }, timeAxis(window)),
  );
  const table = html(
    "table",
    { class: "rows", role: "treegrid", "aria-label": "Clocks" },
    html("thead", {}, headings),
    html("tbody", {}, rows),
  );
  rove(
    "clocks",
    table,
    rows.map((element, row) => ({ element, row, column: 0 })),
  );
  return table;
}

follow(show);
