// The form: its controls for one job, and their values as a query.
import { capitalised } from "@nearpoly/formats/words";
import { all, make } from "@nearpoly/harness/dom";
import { OWN, spoilingOf, type Control, type JobForm, type Query } from "../messages.js";

export const form = document.querySelector("form")!;
export const byId = (id: string): HTMLElement => document.getElementById(id)!;

const HINTS: Record<string, string> = {
  transferFunction:
    "An expression, tf(…), two lists in brackets, or what MATLAB, Octave or Python printed.",
  polynomials: "One on each line: expressions, or [lists] from the highest power down.",
  taps: "A list, first tap first, as any program prints it.",
};
const USUAL_HINT = "An expression, a list from the highest power down, or a pasted table.";

export function listJobs(forms: JobForm[]): void {
  byId("jobs").append(
    ...forms.map(({ id, summary }) =>
      make(
        "label",
        { title: summary },
        make("input", { type: "radio", name: OWN.job, value: id }),
        make("span", {}, id),
      ),
    ),
  );
  for (const { id, examples } of forms) {
    const options = examples.map(
      ({ title, query }) => new Option(title, `${new URLSearchParams(query)}`),
    );
    byId("examples").append(make("optgroup", { label: id }, ...options));
  }
}

export function fill(job: JobForm, query: Query): void {
  byId("summary").textContent = `${capitalised(job.summary)}.`;
  byId("inputs").replaceChildren(...job.inputs.map(inputOf));
  byId("fields").replaceChildren(...job.options.map(optionOf));
  byId("solvers").hidden = job.solvers.length === 0;
  const solvers = (isRival: boolean): HTMLOptionElement[] =>
    job.solvers.map(({ id, summary }, i) =>
      make("option", { value: i > 0 || isRival ? id : "", title: summary }, id),
    );
  byId(OWN.solver).replaceChildren(...solvers(false));
  byId(OWN.rival).replaceChildren(new Option("no other", ""), ...solvers(true));

  form.reset();
  // A hidden control has no default to go back to.
  (byId(OWN.chosen) as HTMLInputElement).value = "";
  for (const control of all<HTMLInputElement>("[name]", form)) {
    const value = control.name === OWN.job ? job.id : query[control.name];
    if (!value) continue;
    if (control.type === "radio" || control.type === "checkbox")
      control.checked = control.value === value;
    else control.value = value;
  }
  if (job.options.some(({ name }) => query[name]))
    (byId("options") as HTMLDetailsElement).open = true;
}

/** A runner-up was chosen for one problem, and says nothing of the next. */
export function forgetChoice(): void {
  const names = [OWN.chosen, ...(byId(OWN.chosen) as HTMLInputElement).value.split(",")];
  for (const control of all<HTMLInputElement>("#options [name]"))
    if (names.includes(control.name) && control.type !== "checkbox") control.value = "";
}

/** Without what is empty or as usual. */
export function queryOfForm(): Query {
  const query = Object.fromEntries(
    [...new FormData(form)].filter(([, value]) => value !== ""),
  ) as Query;
  if (query[OWN.amount] === "0") for (const name of [OWN.amount, OWN.spoil]) delete query[name];
  return query;
}

/** Brings the labels that depend on values up to date. */
export function relabel(job: JobForm, query: Query): void {
  const { digits, noiseLevel } = spoilingOf(query);
  const amount = digits
    ? `${digits} digits`
    : noiseLevel
      ? `± ${noiseLevel.toExponential()}`
      : "as given";
  byId("amount-text").textContent = byId(OWN.amount).ariaValueText = amount;
  // Wrapped, the lines of a printed fraction or a table would no longer line up.
  for (const box of all<HTMLTextAreaElement>("textarea", form))
    box.wrap = box.value.trim().includes("\n") ? "off" : "soft";
  const count = job.options.filter(({ name }) => query[name]).length;
  byId("options-set").textContent = count > 0 ? `${count} set` : "";
  byId("clear").hidden = count === 0;
}

function labelled({ name, label }: Control, control: HTMLElement, hint: string): HTMLElement {
  control.id = `field-${name}`;
  control.setAttribute("aria-describedby", `hint-${name}`);
  return make(
    "div",
    { className: "field" },
    make("label", { htmlFor: control.id }, capitalised(label)),
    control,
    make("p", { className: "hint", id: `hint-${name}` }, hint),
  );
}

function inputOf(input: Control, _: number, { length }: Control[]): HTMLElement {
  const box = make("textarea", {
    name: input.name,
    rows: length > 1 ? 2 : 7,
    spellcheck: false,
    autocapitalize: "off",
  });
  return labelled(input, box, HINTS[input.type] ?? USUAL_HINT);
}

function optionOf(option: Control): HTMLElement {
  const { name, type, choices, insteadOf, description } = option;
  const hint = `${capitalised(description)}.`;
  if (choices)
    return labelled(
      option,
      make("select", { name }, ...["", ...choices].map((choice) => new Option(choice))),
      hint,
    );
  if (type === "boolean" || insteadOf)
    return labelled(option, make("input", { name, type: "checkbox", value: "true" }), hint);
  return labelled(option, make("input", { name, type: "text", autocapitalize: "off" }), hint);
}
