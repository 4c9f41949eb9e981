// A job's fields as flags and forms spell them.
import type { Field, FieldSchema } from "@nearpoly/core";
import { isInput } from "@nearpoly/core/engine";
import { inWords } from "./words.js";

/** Without its dashes. */
export function flagOf(name: string, field?: Field): string {
  return inWords(field?.alias ?? name).replaceAll(" ", "-");
}

/** The words that set these fields. An input that replaces another is a switch before its argument. */
export function flagsOf(schema: FieldSchema, fields: Record<string, unknown>): string[] {
  return Object.entries(fields).flatMap(([name, value]) => {
    const field: Field | undefined = schema[name];
    const flag = flagOf(name, field);
    if (field && isInput(field)) return field.insteadOf ? `--${flag}` : [];
    if (typeof value !== "boolean") return [`--${flag}`, String(value)];
    return value === (field?.default ?? false) ? [] : `--${value ? "" : "no-"}${flag}`;
  });
}

/** In the type that the option declares. Text that does not fit is left for core to refuse. */
export function typed(text: string, types: unknown[]): unknown {
  if (types.includes("integers"))
    return (typed(text, ["list"]) as string[]).map((each) => typed(each, ["integer"]));
  const isNumeric = types.includes("number") || types.includes("integer");
  if (isNumeric && text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  if (types.includes("boolean") && /^(true|false)$/.test(text)) return text === "true";
  return types.includes("list") ? (text.match(/[^\s,"[\]]+/g) ?? []) : text;
}
