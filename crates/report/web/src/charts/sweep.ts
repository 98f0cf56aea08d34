import type { Column, Comparison, Setting } from "../data";
import { card, element, menu, note, row, slider } from "../dom";
import { exact, meanAndDeviation, number } from "../format";
import { withUnit } from "../page";
import { labelled } from "../units";
import { Chart } from "./chart";
import { type Choice, chosenSettings, levels, MOST_CURVES, response, timeCourses, valueAt } from "./comparison";

const MOST_ROWS = 500;
const MOST_TABLE_COLUMNS = 12;

/** Compares a sweep's settings: over time, against a parameter, and in a table. */
export function showSweep(results: HTMLElement, sweep: Comparison): void {
  const controls = card(results, "choices", "Compare");
  const times = [...new Set(sweep.settings.flatMap((setting) => setting.times))].sort((a, b) => a - b);
  if (times.length === 0 || sweep.columns.length === 0) {
    controls.body.append(note("No run has counts to compare."));
    return;
  }
  // Settings may end at different times; the last that they share is where they can be compared.
  const shared = Math.min(...sweep.settings.flatMap((setting) => setting.times.slice(-1)));
  const varied = sweep.parameters.findIndex((_, parameter) => levels(sweep, parameter).length > 1);
  const choice: Choice = { column: sweep.opening, along: Math.max(0, varied), held: [], time: shared };

  const courses = new Chart(card(results, "courses", "Over time"));
  const responses = sweep.parameters.length > 0 ? new Chart(card(results, "response", "Response")) : undefined;
  const [holds, clock, remarks] = [row(), element("output"), note()];
  const sheet = element("div");
  const summary = card(results, "summary", "Settings compared");
  summary.body.append(sheet);

  const showTime = (index = times.indexOf(choice.time)) => {
    choice.time = times[index];
    clock.value = withUnit(exact(choice.time), "time");
    courses.mark(choice.time);
    responses?.show(response(sweep, choice));
    sheet.replaceChildren(...table(sweep, choice));
  };
  const choose = (change: Partial<Choice>) => {
    Object.assign(choice, change);
    const count = chosenSettings(sweep, choice).length;
    const crowded = `There are ${number(count)} settings, and each plot draws its first ${MOST_CURVES} curves at most.`;
    remarks.textContent = [...sweep.notes, ...(count > MOST_CURVES ? [crowded] : [])].join(" ");
    courses.show(timeCourses(sweep, choice));
    showTime();
  };
  const chooseAxis = (along: number) => {
    choose({ along });
    holds.replaceChildren(...holdMenus(sweep, choice, (held) => choose({ held })));
  };

  const names = sweep.columns.map(({ name }) => name);
  controls.tools.append(
    menu("Column", names, choice.column, (column) => choose({ column })),
    sweep.parameters.length > 1 ? menu("Against", sweep.parameters, choice.along, chooseAxis) : "",
    holds,
    element("label", {}, "At time", slider("Time", times.length - 1, times.indexOf(shared), showTime), clock),
  );
  controls.body.append(remarks);
  chooseAxis(choice.along);
}

/** A menu for each parameter but the axis, to hold it at one value. */
function holdMenus(sweep: Comparison, choice: Choice, change: (held: Choice["held"]) => void): HTMLElement[] {
  return sweep.parameters.flatMap((name, parameter) => {
    if (parameter === choice.along) return [];
    const options = [undefined, ...levels(sweep, parameter)];
    const hold = (index: number) => change(Object.assign([...choice.held], { [parameter]: options[index] }));
    return menu(name, options.map((option) => option ?? "all"), options.indexOf(choice.held[parameter]), hold);
  });
}

/** With its caption, which stays in place when the table is scrolled. */
function table(sweep: Comparison, choice: Choice): HTMLElement[] {
  const settings = chosenSettings(sweep, choice);
  const columns = [...sweep.columns.keys()].filter((column) => column < MOST_TABLE_COLUMNS || column === choice.column);
  const line = (tag: "th" | "td", cells: string[]) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const cells = (setting: Setting) => [
    ...setting.values,
    number(setting.runs) + (setting.failed > 0 ? ` (${number(setting.failed)} failed)` : ""),
    ...columns.map((column) => {
      const { mean, deviation } = valueAt(setting, column, choice.time);
      return mean === null ? "–" : meanAndDeviation(mean, deviation);
    }),
  ];
  const single = sweep.columns.some(({ measure }) => measure) ? "Values" : "Counts";
  const what = settings.some(({ runs }) => runs > 1) ? "Mean ± standard deviation" : single;
  const time = withUnit(exact(choice.time), "time");
  const cut = settings.length > MOST_ROWS ? `, for the first ${MOST_ROWS} of ${number(settings.length)} settings` : "";
  const heading = ({ name, unit }: Column) => labelled(name, unit);
  const headings = [...sweep.parameters, "Runs", ...columns.map((column) => heading(sweep.columns[column]))];
  const shown = `The table has ${columns.length} of ${number(sweep.columns.length)} columns`;
  const rest = columns.length < sweep.columns.length ? [`${shown}; choose another under Column to add it.`] : [];
  const head = element("thead", {}, line("th", headings));
  const body = element("tbody", {}, ...settings.slice(0, MOST_ROWS).map((setting) => line("td", cells(setting))));
  return [
    note(`${what} at time ${time}${cut}.`, ...rest),
    element("div", { className: "sheet" }, element("table", {}, head, body)),
  ];
}
