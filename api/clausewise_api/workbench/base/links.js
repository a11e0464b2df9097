// The addresses of pages. A calculation's address holds its whole case, so a link shares it and a reload keeps it.
import { t } from "./language.js";

export const link = (...parts) => `#/${parts.map(encodeURIComponent).join("/")}`;

function under({ annex, edition }) {
  const query = new URLSearchParams({ ...(annex && annex !== "EN" && { annex }), ...(edition && { edition }) });
  return String(query) && `?${query}`;
}

/** The rule of a step: crack.w_k of crack.w_k[x=x_qp]. */
export const ruleOf = (stepId) => stepId.split("[")[0];

export const ruleLink = (book, id) => link("rule", book.standard, ruleOf(id)) + under(book);

/** A clause of another standard than the book's is opened in that standard's own latest edition. */
export function clauseLink(book, standard, clause) {
  const subclause = clause.split("(")[0];
  return link("clause", standard, subclause) + under(standard === book.standard ? book : { annex: book.annex });
}

export function caseLink(theCase) {
  const bytes = new TextEncoder().encode(JSON.stringify(theCase));
  const packed = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return link("case", packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""));
}

export function caseIn(packed) {
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
    const theCase = JSON.parse(new TextDecoder().decode(bytes));
    return { ...theCase, inputs: { ...theCase.inputs } };
  } catch {
    throw new Error(t("The link is damaged: it may have been cut short."));
  }
}

export function route(hash) {
  const [path, query] = hash.replace(/^#\/?/, "").split("?");
  const [name, ...parts] = path.split("/").map(decodeURIComponent);
  const options = new URLSearchParams(query);
  return {
    name,
    parts,
    book: { annex: options.get("annex") ?? undefined, edition: options.get("edition") ?? undefined },
  };
}
