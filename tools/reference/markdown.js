export const code = (text) => `\`${text}\``;

/** Each item is a name, in code, and what is said of it. */
export function list(items) {
  const line = ([name, text]) => `- ${code(name)}${text ? `: ${text}` : ""}`;
  return items.map((item) => line(item).replaceAll("\n", "\n  ")).join("\n");
}

/** With the lines of each paragraph, and of each item of a list, joined. */
export function unwrapped(comment) {
  return comment.trim().replace(/(?<!\n)\n(?!\n|- ) */g, " ");
}

export function sentence(text) {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/(?<!\.)$/, ".");
}

/** What values a field of a job or an option of a solver takes. */
export function rangeOf({ type, choices, min, max, default: usual }) {
  const kind = choices ? choices.map(code).join(" or ") : type;
  const bounds = `${min === undefined ? "" : ` from ${min}`}${max === undefined ? "" : ` to ${max}`}`;
  return `(${kind}${bounds}${usual === undefined ? "" : `; default ${code(usual)}`})`;
}
