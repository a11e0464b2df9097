// The language of the workbench, and numbers and dates in it.

// The words come from the engine's catalogue. No module that imports this one runs before they have arrived.
const UKRAINIAN = new Map(Object.entries(await (await fetch("workbench/words/uk.json")).json()));

const KEY = "clausewise.language";
let current = (localStorage.getItem(KEY) ?? navigator.language).startsWith("uk") ? "uk" : "en";

export const language = () => current;

export function setLanguage(code) {
  current = code;
  localStorage.setItem(KEY, code);
}

/** A message of the catalogue in a language, "en" or "uk". */
export const word = (english, code) => (code === "uk" && UKRAINIAN.get(english)) || english;

/**
 * A message in the current language, with `values` in place of its named placeholders, such as {row}.
 * So that tools/words.py finds it, the English must be a literal, and the call must not be inside another such call.
 */
export const t = (english, values = {}) => word(english, current).replace(/\{(\w+)\}/g, (_, name) => values[name]);

/** Marks a constant for the catalogue, where `word` gets it later through a variable. */
export const marked = (english) => english;

/** A value as text, a number to four figures. The decimal mark is a point in both languages, as in the formulas. */
export function shown(value) {
  if (value == null) return "—";
  if (typeof value === "boolean") return value ? t("yes") : t("no");
  if (Array.isArray(value)) return t("items: {count}", { count: value.length });
  if (typeof value !== "number") return String(value);
  const size = Math.abs(value);
  if (size >= 1e7 || (size && size < 1e-4)) return value.toExponential(3).replace("e+", "e").replaceAll("-", "−");
  return String(size >= 1e4 ? Math.round(value) : Number(value.toPrecision(4))).replace("-", "−");
}

export const unitText = (unit) =>
  unit === "any" ? "" : (unit ?? "").replace(/(?<=[a-zA-Z])[2-46]/g, (power) => "⁰¹²³⁴⁵⁶"[power]).replaceAll("*", "·");

export const quantity = (value, unit) => `${shown(value)} ${value == null ? "" : unitText(unit)}`.trim();

export const printedName = (standard) => standard.replace(/^EN(?=\d)/, "EN ");

export const moment = (iso) =>
  new Date(iso).toLocaleString(current === "uk" ? "uk" : "en-GB", { dateStyle: "medium", timeStyle: "short" });
