// One solver's place on the page, with its own worker, so that a slow solver holds up no other.
import { make } from "@nearpoly/harness/dom";
import type { JobForm, Message, Query } from "../messages.js";
import { codeOf, pictureOf, wordsOf } from "./answer.js";
import { Solving } from "./solving.js";

const FLAGS = " Each such flag is a field under Options.";

export class Card {
  private readonly title = make("h2", {});
  private readonly status = make("span", { className: "status" });
  private readonly stop = make("button", { hidden: true, onclick: () => this.cancel() }, "Cancel");
  private readonly words = make("div", { className: "words" });
  private readonly pictures = make("div", { className: "pictures" });
  private readonly code = make("div", { className: "code" });
  /** A screen reader hears the headline, and not every number. */
  private readonly spoken = make("p", { className: "unseen", role: "status" });
  private readonly solving = new Solving((message) => this.show(message));
  private time = "";
  private onForms?: (forms: JobForm[]) => void;

  readonly element = make(
    "section",
    { className: "card", tabIndex: -1 },
    make("header", {}, this.title, this.status, this.stop),
    ...[this.spoken, this.words, this.pictures, this.code],
  );

  /** Starts the worker, which knows the jobs. */
  forms(): Promise<JobForm[]> {
    this.solving.start();
    return new Promise((resolve) => (this.onForms = resolve));
  }

  ask(title: string, query: Query, solver?: string): void {
    this.title.textContent = title;
    this.setBusy(true, "Solving…");
    this.solving.ask({ query, solver, room: this.words.clientWidth });
  }

  cancel(): void {
    if (this.element.ariaBusy !== "true") return;
    if (document.activeElement === this.stop) this.element.focus();
    this.say("Cancelled.");
  }

  /** In place of an answer. */
  say(sentence: string, className: string = "quiet"): void {
    this.solving.cancel();
    this.words.replaceChildren(make("p", { className }, sentence));
    this.spoken.textContent = sentence;
    this.pictures.replaceChildren();
    this.code.replaceChildren();
    this.setBusy(false, "");
  }

  private setBusy(isBusy: boolean, status: string): void {
    this.element.ariaBusy = String(isBusy);
    this.element.classList.toggle("outdated", isBusy);
    this.stop.hidden = !isBusy;
    this.status.textContent = status;
  }

  private show(message: Message): void {
    if ("forms" in message) this.onForms?.(message.forms);
    else if ("error" in message)
      this.say(message.error + (/ --\w/.test(message.error) ? FLAGS : ""), "error");
    else if ("progress" in message) {
      const { task = "solving", seconds } = message.progress;
      this.status.textContent = `${task}, ${seconds.toFixed(0)} s`;
    } else if ("answer" in message) {
      const { answer } = message;
      this.words.replaceChildren(...wordsOf(answer));
      this.code.replaceChildren(...codeOf(answer));
      this.spoken.textContent = answer.blocks.map(({ headline }) => headline).join(" ");
      this.time = answer.time;
      this.element.classList.remove("outdated");
    } else {
      this.pictures.replaceChildren(...message.pictures.map(pictureOf));
      this.setBusy(false, this.time);
    }
  }
}
