// The trials behind a cell.
import { OUTCOMES } from "../../results/outcome.js";
import { groupsOf } from "../../results/statistics.js";
import { NOTHING, type Scope } from "../table.js";
import { all, copyable, make, showDialog } from "./dom.js";
import { unpacked, type PackedTrials, type TrialRow } from "./trial-row.js";

/** Trials that are listed at a time. */
const PAGE = 100;

export function scopeOf(row: HTMLElement): Scope {
  return JSON.parse(row.dataset.scope!);
}

export function addTrialLists(packed: PackedTrials): void {
  let trials: TrialRow[] | undefined;
  for (const row of all<HTMLTableRowElement>("tr[data-scope]")) {
    const open = (column?: number): void => {
      const heads = all("th", row.closest("table")!).map((head) => head.textContent);
      // A count of one outcome lists only those.
      const counted = OUTCOMES.slice(1).find((outcome) => outcome === heads[column ?? -1]);
      const scope = { outcome: counted, ...scopeOf(row) };
      showTrials(scope, within(scope, (trials ??= unpacked(packed))), packed.isWhole);
    };
    row.tabIndex = 0;
    row.onclick = ({ target }) => {
      if (getSelection()?.type !== "Range") open((target as Element).closest("td")?.cellIndex);
    };
    row.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      open();
    };
  }
}

function within({ solvers, differing, ...fields }: Scope, trials: TrialRow[]): TrialRow[] {
  const wanted = Object.entries(fields).filter(([, value]) => value !== undefined);
  const own = trials.filter(
    (trial) =>
      solvers.includes(trial.solver) &&
      wanted.every(([field, value]) => trial[field as keyof TrialRow] === value),
  );
  if (!differing) return own;
  return groupsOf(own, ({ set, size, noise, sample }) => [set, size, noise, sample])
    .filter((group) => new Set(group.map(({ outcome }) => outcome === "success")).size > 1)
    .flat();
}

function showTrials(scope: Scope, trials: TrialRow[], isWhole: boolean): void {
  const { solvers, job, set, size, noise, outcome, differing } = scope;
  const title = [solvers.join(" and "), set ?? job, size, noise && `noise ${noise}`, outcome];
  const counts = groupsOf(trials, (trial) => trial.outcome).map(
    (group) => `${group.length} ${group[0].outcome}`,
  );
  const remarks = [
    differing && "The problems that only one of them got right.",
    `${counts.join(", ") || "No trials"}.`,
    !isWhole && "This page holds only some of the run's trials: results.csv has all.",
  ];
  const list = make("div", {});
  const more = make("button", {}, "Show more");
  const showMore = (): void => {
    const shown = list.childElementCount;
    list.append(...trials.slice(shown, shown + PAGE).map(entryOf));
    more.hidden = shown + PAGE >= trials.length;
  };
  more.onclick = showMore;
  showMore();
  const summary = make("p", {}, remarks.filter(Boolean).join(" "));
  showDialog(title.filter(Boolean).join(", "), summary, list, more);
}

function entryOf(trial: TrialRow): HTMLElement {
  const { id, solver, set, size, noise, name, outcome, reason, stack } = trial;
  const where = [solver, set, size, `noise ${noise}`, `problem ${name}`].filter(Boolean);
  const figures = [
    ["forward error", trial.forward],
    ["backward error", trial.backward],
    ["time", trial.time],
  ].flatMap((pair) => (pair[1] === NOTHING ? [] : pair.join(" ")));
  return make(
    "article",
    {},
    make("p", {}, make("strong", { className: outcome }, outcome), ` ${reason}`),
    make("p", { className: "note" }, `Trial ${id}: ${[...where, ...figures].join(" · ")}`),
    ...(stack ? [make("pre", {}, stack)] : []),
    copyable(`nearpoly compare --out ${shellWord(folderOfPage())} --replay ${id}`),
  );
}

/** The page holds no path, so that it can be moved and published. It is in its run's folder. */
function folderOfPage(): string {
  if (location.protocol !== "file:") return "FOLDER";
  const path = decodeURIComponent(location.pathname).replace(/\/[^/]*$/, "");
  return path.replace(/^\/(?=[A-Z]:)/i, "") || "/";
}

function shellWord(text: string): string {
  if (/^[\w./:-]+$/.test(text)) return text;
  // Windows' two shells agree only on double quotes, and on those only for plain text.
  if (/^[A-Z]:/i.test(text)) return /[$%`!]/.test(text) ? "FOLDER" : `"${text}"`;
  return `'${text.replaceAll("'", `'\\''`)}'`;
}
