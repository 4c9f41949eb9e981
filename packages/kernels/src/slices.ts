// Solving is synchronous, so only the work itself can look at the clock. Every long loop says what it
// has done, and after each slice of work the watcher has its turn: it may report progress, or throw.
// Memory that is handed out counts as work too, so code that is made of vector operations need not ask.

/** A few milliseconds of arithmetic, beside which a look at the clock costs nothing. */
const OPERATIONS_PER_SLICE = 2 ** 20;

/** What a long loop is doing, in words for the user, and the share of it that is done. */
export type Watcher = (task?: string, done?: number) => void;

let watcher: Watcher | undefined;
let left = OPERATIONS_PER_SLICE;
/** The last that were named in this slice. */
let [lastTask, lastDone]: Parameters<Watcher> = [];

/** Counts about so many multiplications. The caller must be able to end here by a throw. */
export function spend(operations: number, task?: string, done?: number): void {
  if (task !== undefined) {
    lastTask = task;
    lastDone = done;
  }
  if ((left -= operations) > 0) return;
  const named = [lastTask, lastDone] as const;
  [left, lastTask, lastDone] = [OPERATIONS_PER_SLICE, undefined, undefined];
  watcher?.(...named);
}

/** Runs synchronous work under this watcher, and under any that is watching already. */
export function watched<Result>(watch: Watcher, work: () => Result): Result {
  const outer = watcher;
  lastTask = lastDone = undefined;
  watcher = (task, done) => {
    outer?.(task, done);
    watch(task, done);
  };
  try {
    return work();
  } finally {
    watcher = outer;
  }
}
