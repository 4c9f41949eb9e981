// Where in a plugin's code an error arose.

/** The end of a line of a stack trace, in V8 and in the other engines. */
const FRAME = /([^\s(@][^(]*?):(\d+):\d+\)?$/;
/** Node's own modules, and any installed copy of this library. */
const NOT_A_PLUGIN = /\bnode:|[\\/]node_modules[\\/]nearpoly[\\/]/;

/** As "index.js:12": the innermost frame that is neither ours nor that of whoever called us. */
export function placeOf(thrown: unknown): string | undefined {
  const callers = framesOf(new Error());
  const ours = /(?:file|https?):\/\/.*?\/(?=(chunks\/)?[^/]+$)/.exec(callers[0] ?? "")?.[0];
  const frame = framesOf(thrown).find(
    (line) => !callers.includes(line) && !NOT_A_PLUGIN.test(line) && !(ours && line.includes(ours)),
  );
  const [, file, line] = FRAME.exec(frame ?? "") ?? [];
  return file && `${file.split(/[\\/]/).at(-1)}:${line}`;
}

function framesOf(thrown: unknown): string[] {
  const { stack = "", message = "" } = Object(thrown);
  return String(stack)
    .replace(message, "")
    .split("\n")
    .filter((line) => FRAME.test(line));
}
