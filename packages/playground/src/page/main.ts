// The link is the state: a control writes it, and a new link fills the controls.
import { copyButton } from "@nearpoly/harness/dom";
import { OWN, type JobForm, type Query } from "../messages.js";
import { Card } from "./card.js";
import { byId, fill, forgetChoice, form, listJobs, queryOfForm, relabel } from "./form.js";

/** In milliseconds: a pause in typing, and few enough changes of the link for any browser. */
const PAUSE = 200;
/** Every browser takes a link of this many letters. */
const LONGEST_LINK = 60_000;
/** The job that most visitors come for. */
const FIRST_JOB = "reduce";

const cards = [new Card(), new Card()];
let forms: JobForm[] = [];
let job: JobForm;
let timer: number;

const formOf = (id?: string): JobForm | undefined => forms.find((each) => each.id === id);

function solve(): void {
  clearTimeout(timer);
  const query = queryOfForm();
  relabel(job, query);
  const link = `#${new URLSearchParams(query)}`;
  const fits = link.length <= LONGEST_LINK;
  history.replaceState(null, "", fits ? link : `#job=${job.id}`);
  byId("link").hidden = !fits;
  byId("no-link").hidden = fits;

  const [solver, rival] = [query[OWN.solver], query[OWN.rival]];
  const usual = job.solvers[0]?.id;
  cards[1].element.hidden = !rival;
  if (!rival) cards[1].say("");
  const missing = job.inputs.find(({ name }) => !query[name]?.trim());
  for (const [i, id = usual] of (rival ? [solver, rival] : [solver]).entries()) {
    if (missing) cards[i].say(`Paste the ${missing.label}, or choose an example.`);
    else cards[i].ask(rival ? id : "Answer", query, id === usual ? undefined : id);
  }
}

function open(query: Query): void {
  const named = formOf(query[OWN.job]);
  job = named ?? formOf(FIRST_JOB) ?? forms[0];
  fill(job, named ? query : job.examples[0].query);
  solve();
}

function openLink(link: string): void {
  const query = Object.fromEntries(new URLSearchParams(link.replace(/^#/, "")));
  open(query);
  const taken = new FormData(form);
  const lines = (text: unknown): string => String(text).replace(/\r\n?/g, "\n");
  const lost = Object.keys(query).filter(
    (name) => query[name] && lines(taken.get(name)) !== lines(query[name]),
  );
  byId("notice").textContent =
    `This part of the link was not understood, and is left out: ${lost.join(", ")}.`;
  byId("notice").hidden = lost.length === 0;
}

/** The input stays, unless it is an example that the new job cannot take. So do the options that it shares. */
function changeJob(): void {
  forgetChoice();
  const query = queryOfForm();
  const next = formOf(query[OWN.job])!;
  const [[from], [to]] = [job.inputs, next.inputs];
  const text = query[from.name];
  const isExample = forms
    .flatMap(({ examples }) => examples)
    .some((each) => Object.values(each.query).includes(text));
  history.pushState(null, "");
  if (!text || (isExample && from.type !== to.type)) open(next.examples[0].query);
  else open({ ...query, [to.name]: text });
}

function onInput({ target }: Event): void {
  const { id, name, value, type } = target as HTMLInputElement;
  byId("notice").hidden = true;
  if (id === "examples") {
    history.pushState(null, "");
    openLink(value);
    (target as HTMLSelectElement).value = value;
  } else if (name === OWN.job) changeJob();
  else {
    if (type === "textarea") forgetChoice();
    relabel(job, queryOfForm());
    (byId("examples") as HTMLSelectElement).value = "";
    clearTimeout(timer);
    timer = window.setTimeout(solve, PAUSE);
  }
}

function clearOptions(): void {
  forgetChoice();
  const query = queryOfForm();
  for (const { name } of job.options) delete query[name];
  open(query);
  byId("options").querySelector("summary")!.focus();
}

async function start(): Promise<void> {
  byId("answers").replaceChildren(...cards.map(({ element }) => element));
  cards[1].element.hidden = true;
  forms = await cards[0].forms();
  listJobs(forms);
  byId("link").append(copyButton(() => location.href, "Copy link"));
  byId("clear").onclick = clearOptions;
  form.oninput = onInput;
  form.onsubmit = (event) => {
    event.preventDefault();
    solve();
    cards[0].element.focus();
  };
  onhashchange = () => {
    openLink(location.hash);
    // A runner-up's link is about to go, and the focus would go with it.
    if (!form.contains(document.activeElement)) cards[0].element.focus({ preventScroll: true });
  };
  onkeydown = ({ key, ctrlKey, metaKey }) => {
    if (key === "Escape") cards.forEach((card) => card.cancel());
    if (key === "Enter" && (ctrlKey || metaKey)) solve();
  };
  form.inert = false;
  openLink(location.hash);
}

void start();
