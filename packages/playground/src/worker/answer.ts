// One question, answered: the result in words, and then its pictures.
import { plainError, type Progress } from "@nearpoly/core";
import type { Engine } from "@nearpoly/core/engine";
import { KNOWN_ERRORS } from "@nearpoly/evidence";
import {
  capitalised,
  errorsInWords,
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
import { callOf, readsOf, type Call } from "./call.js";
import { queryOf } from "./forms.js";
import { linesOf } from "./lines.js";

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
  const shown = shownEntries(call.job, reads, result, "text");
  const writtenIn = (language: "matlab" | "python" | "latex"): string =>
    formattedEntries(shownEntries(call.job, reads, result, language));
  const isMatrix = shown.flat().length > 1;
  return {
    blocks: shown.flatMap((row, i) =>
      row.map((entry, j) => ({
        ...blockOf(entry, query),
        heading: isMatrix ? `From input ${j + 1} to output ${i + 1}` : undefined,
      })),
    ),
    seconds: roughly(result.seconds ?? 0, 2),
    spoilt: call.isSpoilt ? Object.values(call.inputs).flat().join("\n") : undefined,
    lines: linesOf(call),
    written: {
      MATLAB: writtenIn("matlab"),
      Python: writtenIn("python"),
      LaTeX: writtenIn("latex"),
      JSON: JSON.stringify(result),
    },
  };
}

function blockOf({ presentation, result, view }: Shown, query: Query): Block {
  const { headline, table = [], runnersUp = [] } = presentation;
  const { confidence, notes = [] } = result;
  // Where the user chooses the structure, the judge is not asked, and takes no word on the errors.
  const kept = Object.entries(query).filter(([name]) => !(name in KNOWN_ERRORS));
  const otherJob = { [OWN.solver]: "", [OWN.rival]: "" };
  return {
    headline:
      result.stopped === "time-limit" ? `Time ran out. The best so far: ${headline}` : headline,
    table,
    rows: textRows(presentation, view),
    report: reportRows(result)
      .map((row) => row.join(": "))
      .join(" · "),
    notes,
    confidence:
      confidence === undefined
        ? undefined
        : { share: confidence, percent: percent(confidence), basis: errorsInWords(result) },
    runnersUp: runnersUp.map(({ words, confidence, distance, fields, job }) => ({
      words,
      percent: percent(confidence),
      distance: roughly(distance, 2),
      query: { ...Object.fromEntries(kept), ...queryOf(fields), ...(job && { job, ...otherJob }) },
    })),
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
