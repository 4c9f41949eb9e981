// One worker, which answers only the latest question. Solving is synchronous, so to stop it the
// worker is ended, and the next question starts another.
import type { Message, Question } from "../messages.js";

/** In milliseconds. A new worker takes about this long, so an outdated question may as well finish. */
const PATIENCE = 400;

const source = JSON.parse(document.getElementById("worker")!.textContent);
const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));

export class Solving {
  private worker?: Worker;
  private isBusy = false;
  private waiting?: Question;
  private timer?: number;

  constructor(private readonly listen: (message: Message) => void) {}

  start(): Worker {
    const worker = new Worker(address);
    worker.onmessage = ({ data }) => worker === this.worker && this.receive(data);
    worker.onerror = ({ message }) => {
      this.cancel();
      this.listen({ error: `The solver stopped: ${message ?? "it could not start"}.` });
    };
    return (this.worker = worker);
  }

  ask(question: Question): void {
    if (!this.isBusy) {
      this.isBusy = true;
      (this.worker ?? this.start()).postMessage(question);
      return;
    }
    this.waiting = question;
    this.timer ??= window.setTimeout(() => {
      const latest = this.waiting!;
      this.cancel();
      this.ask(latest);
    }, PATIENCE);
  }

  cancel(): void {
    if (this.isBusy) {
      this.worker?.terminate();
      this.worker = undefined;
    }
    this.becomeIdle();
  }

  private becomeIdle(): void {
    clearTimeout(this.timer);
    [this.isBusy, this.waiting, this.timer] = [false, undefined, undefined];
  }

  private receive(message: Message): void {
    const { waiting } = this;
    if ("pictures" in message || "error" in message) this.becomeIdle();
    if (!waiting) this.listen(message);
    else if (!this.isBusy) this.ask(waiting);
  }
}
