// The inputs that were read, as text that reads back as the same numbers.
import type { FieldSchema, InputTypes } from "@nearpoly/core";
import type { Read } from "../fields.js";
import { mapInputs } from "../inputs.js";
import { writeTransfer, type Carried } from "../transfer.js";
import { writeList } from "./numbers.js";
import { writeExpression } from "./polynomial.js";
import { systemArguments } from "./system.js";

/** By field. Each polynomial names its powers, so no order of lists changes it. */
export function inputTexts(schema: FieldSchema, reads: Read[][]): Record<string, unknown> {
  const [[{ fields, notation }]] = reads;
  const style = { language: "text", variable: notation.variable ?? "x" } as const;
  const texts = mapInputs(schema, fields, (values, type) =>
    type === "roots" || type === "taps"
      ? writeList(values, { language: "matlab" })
      : writeExpression(values, style),
  );
  for (const name of Object.keys(texts)) {
    if (schema[name].type !== "transferFunction") continue;
    const matrix = reads.map((row) =>
      row.map(({ fields: entry }) => {
        const { numerator, denominator, inDelays } = entry[name] as InputTypes["transferFunction"];
        const { variable, sampleTime, delay } = entry as Carried;
        const carried = { variable: inDelays ? "z^-1" : variable, sampleTime, delay } as const;
        return writeTransfer(numerator, denominator, carried);
      }),
    );
    texts[name] = `tf(${systemArguments(matrix, "matlab", {})})`;
  }
  return texts;
}
