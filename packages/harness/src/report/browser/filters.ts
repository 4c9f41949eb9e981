import { all, make } from "./dom.js";
import { scopeOf } from "./trials.js";

/** Choosing a set leaves only its section. A solver that is unticked leaves the tables and the charts. */
export function addFilters(place: HTMLElement, solvers: string[]): void {
  const sections = all("section");
  const names = sections.flatMap(({ dataset }) => dataset.set ?? []);
  const options = ["All sets", ...names].map((name) => make("option", {}, name));
  const sets = make("select", { ariaLabel: "Set of problems" }, ...options);
  const boxes = solvers.map(() => make("input", { type: "checkbox", checked: true }));
  const labels = solvers.map((solver, i) => make("label", {}, boxes[i], solver));
  place.append(sets, make("div", { role: "group", ariaLabel: "Solvers" }, ...labels));

  place.onchange = () => {
    const chosen = names[sets.selectedIndex - 1];
    for (const section of [...sections, ...all("nav")])
      section.hidden = chosen !== undefined && section.dataset.set !== chosen;
    const hidden = solvers.filter((_, i) => !boxes[i].checked);
    for (const row of all("tr[data-scope]"))
      row.hidden = scopeOf(row).solvers.some((solver) => hidden.includes(solver));
    for (const [i, { checked }] of boxes.entries()) {
      for (const mark of all(`.solver-${i}`))
        mark.setAttribute("display", checked ? "inline" : "none");
    }
  };
}
