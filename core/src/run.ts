import { Random, spend } from "@nearpoly/kernels";

/** What one job shares with every solver that works on it. */
export class Run {
  /** The only source of randomness, so that the same job gives the same answer. */
  readonly random: Random;
  readonly notes = new Set<string>();
  private readonly started = performance.now();

  constructor(
    seed: number = 0,
    private readonly timeLimit: number = Infinity,
  ) {
    this.random = new Random(seed);
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get secondsLeft(): number {
    return Math.max(0, this.timeLimit - this.seconds);
  }

  /** Every loop asks this, and on true returns its best so far with `stopped: "time-limit"`. */
  get expired(): boolean {
    // A loop that calls no kernel gives the watch its turn here.
    spend(Infinity);
    return this.secondsLeft === 0;
  }

  /** A sentence for the user, carried in the result. */
  note(sentence: string): void {
    this.notes.add(sentence);
  }
}
