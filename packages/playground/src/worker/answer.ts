// One question, answered: the result in words, and then its pictures.
import { plainError, type Progress, type RunnerUp } from "@nearpoly/core";
import type { Engine } from "@nearpoly/core/engine";
import { KNOWN_ERRORS } from "@nearpoly/evidence";
import {
  capitalised,
  cautionInWords,
  errorsInWords,
  flagsOf,
  formattedEntries,
  percent,
  reportRows,
  roughly,
  shownEntries,
  textRows,
  type Read,
  type Shown,
} from "@nearpoly/formats";
import { runEntries } from "@nearpoly/library/run";
import { drawFigures, figuresOf } from "@nearpoly/plots/figure";
import {
  OWN,
  type Answer,
  type Block,
  type Message,
  type Picture,
  type Query,
  type Question,
} from "../messages.js";
import { callOf, parted, readsOf, type Call } from "./call.js";
import { queryOf, schemaOf } from "./forms.js";
import { linesOf } from "./lines.js";

/** Enough to show the roots of a close pair apart. */
const SPARE_DIGITS = 3;

export function respond(
  engine: Engine,
  question: Question,
  send: (message: Message) => void,
): void {
  try {
    const call = callOf(engine, question);
    const onProgress = (progress: Progress): void => send({ progress });
    const watch = engine.watch(call.job.id, { ...call.options, onProgress });
    const reads = watch.over(() => readsOf(call));
    const result = watch.over(() => runEntries(engine, call.job.id, reads, watch));
    send({ answer: answerOf(call, reads, result, question.query) });
    send({ pictures: picturesOf(call, reads, result, question.room) });
  } catch (thrown) {
    send({ error: plainError(thrown).message });
  }
}

function answerOf(call: Call, reads: Read[][], result: Shown["result"], query: Query): Answer {
  const shown = shownEntries(call.job, reads, result, "text", digitsOf(result));
  const writtenIn = (language: "matlab" | "python" | "latex"): string =>
    formattedEntries(shownEntries(call.job, reads, result, language));
  const { seconds = 0 } = result;
  const options = Object.entries(call.options).filter(([name]) => name !== "solver");
  return {
    blocks: shown.flat().map((entry) => blockOf(entry, query)),
    time: seconds < 1 ? `${Math.ceil(1000 * seconds)} ms` : `${roughly(seconds, 2)} s`,
    options: flagsOf(schemaOf(call.job), Object.fromEntries(options)).join(" "),
    spoilt: call.isSpoilt ? Object.values(call.inputs).flat().join("\n") : undefined,
    lines: linesOf(parted(call, reads)),
    written: {
      MATLAB: writtenIn("matlab"),
      Python: writtenIn("python"),
      LaTeX: writtenIn("latex"),
      JSON: JSON.stringify(result),
    },
  };
}

/** A few more than the input's errors leave, and at most as many as the command shows. */
function digitsOf({ noiseLevel }: Shown["result"]): number | undefined {
  const digits = SPARE_DIGITS + Math.ceil(-Math.log10(noiseLevel ?? 0));
  return digits < 10 ? digits : undefined;
}

function blockOf({ heading, presentation, result, view }: Shown, query: Query): Block {
  const { headline, table = [], runnersUp = [] } = presentation;
  const { confidence, notes = [] } = result;
  const caution = cautionInWords(result);
  return {
    heading,
    headline:
      result.stopped === "time-limit" ? `Time ran out. The best so far: ${headline}` : headline,
    table,
    rows: textRows(presentation, view),
    report: reportRows(result)
      .map((row) => row.join(": "))
      .join(" · "),
    notes: caution ? [`${capitalised(caution)}.`, ...notes] : notes,
    confidence:
      confidence === undefined
        ? undefined
        : { share: confidence, percent: percent(confidence), basis: errorsInWords(result) },
    runnersUp: runnersUp.map((other) => ({
      words: other.words,
      percent: percent(other.confidence),
      distance: roughly(other.distance, 2),
      // Options hold for every entry of a matrix, so none can choose a runner-up of its own.
      query: heading ? undefined : choosing(other, query, result),
    })),
  };
}

/** The form that gives this runner-up, with its distance measured as it was listed. */
function choosing({ fields, job }: RunnerUp, query: Query, { noise }: Shown["result"]): Query {
  // The judge is then not asked, and takes no word on the errors.
  const kept = Object.entries(query).filter(([name]) => !(name in KNOWN_ERRORS));
  const chosen = queryOf({ ...fields, ...(noise && !query.noise && { noise }) });
  return {
    ...Object.fromEntries(kept),
    ...chosen,
    [OWN.chosen]: [query[OWN.chosen] ?? [], Object.keys(chosen)].flat().join(),
    ...(job && { job, [OWN.solver]: "", [OWN.rival]: "" }),
  };
}

/** An answer stands though its plot fails. */
function picturesOf({ job }: Call, reads: Read[][], result: object, room: number): Picture[] {
  return Object.keys(job.plots ?? {}).map((kind) => {
    try {
      const figures = figuresOf(job, [kind], reads, result);
      const untitled = figures.map((figure) => ({ ...figure, title: "" }));
      return {
        title: `${capitalised(kind)} · ${figures[0].title}`,
        svg: drawFigures(untitled, room),
      };
    } catch (thrown) {
      return { title: `No plot of the ${kind}: ${plainError(thrown).message}` };
    }
  });
}
