// One field of the form: its label, its editor, its hints and its errors.
import { fill, freshId, h, math } from "../base/dom.js";
import { printedName, t } from "../base/language.js";
import { ruleLink } from "../base/links.js";
import { prose, symbolOf } from "../base/symbols.js";
import { control } from "./controls.js";
import { listEditor } from "./list.js";

/** Whether a problem is about this field, or about a field of one of its items. */
export function concerns(problem, field) {
  const head = problem.name.split("[")[0];
  return head === field.id || (problem.name.includes("[") && head === field.symbol);
}

/** Whether a problem of another rule quotes this field's value, as in "N_Ed = 0 kN, but ...". */
export const quotes = (problem, field) =>
  problem.message.split(/[\s(]/).some((word, place, words) => word === field.symbol && words[place + 1] === "=");

export const concernsItems = (problem, field) => field.fields?.some((inner) => inner.id === problem.name);

function alternatives(field, inputs, reveal) {
  const open = (field.derived_from ?? []).filter((ids) => !ids.every((id) => id in inputs));
  const offer = (ids) =>
    h("button.link", { type: "button", onclick: () => reveal(ids) }, ids.map((id) => id.split(".")[1]).join(" + "));
  return (
    open.length > 0 &&
    h(
      "span",
      t("or give"),
      " ",
      open.map((ids, place) => [place > 0 && " / ", offer(ids)]),
    )
  );
}

export function fieldRow(first, calculation, reveal) {
  const onchange = (value) => calculation.set(first.id, value);
  const editor = first.kind === "list" ? listEditor(first, onchange) : control(first, onchange);
  const [hints, errors] = [h("div.hints", { id: freshId() }), h("div.errors", { id: freshId() })];
  const cited = `${printedName(first.standard)} ${first.clause}`;
  const clause = h("a.clause", { tabindex: -1, title: cited, "aria-label": cited }, "§");
  const details = h("div.details", (first.mathml.range ?? []).map(math), first.note && prose(first.note));
  const label = h(
    "label",
    { for: editor.input.id || null },
    h("span.symbol", symbolOf(first.mathml.symbol)),
    prose(first.title || first.id),
  );
  const element = h(
    "div.field",
    { "data-id": first.id, "data-kind": first.kind },
    h("div.name", label, clause),
    editor.element,
    details,
    hints,
    errors,
  );
  editor.input.setAttribute("aria-describedby", `${errors.id} ${hints.id} ${(details.id = freshId())}`);

  function update(field, { problems, standIn, isUnused }) {
    const faults = problems.filter((problem) => problem.code !== "missing");
    const isGiven = field.need === "given";
    const clear = h("button.link", { type: "button", onclick: () => onchange(undefined) }, t("Clear"));
    clause.href = ruleLink(calculation.case, field.id);
    editor.show(calculation.case.inputs[field.id], standIn ?? field.default);
    editor.mark?.(problems);
    editor.element.classList.toggle("needed", field.need === "required");
    editor.input.setAttribute("aria-invalid", faults.length > 0);
    editor.input.setAttribute("aria-required", field.need === "required");
    element.classList.toggle("unused", isUnused);
    fill(
      errors,
      faults.map((problem) => h("p", problem.message.replace(field.id, field.symbol))),
    );
    fill(
      hints,
      field.need === "required" && alternatives(field, calculation.case.inputs, reveal),
      field.condition && h("span", t("Needed if {condition}", { condition: field.condition })),
      !isGiven &&
        field.assumption &&
        h("span.assumed", t("Assumed"), field.assumption !== "true" && `: ${field.assumption}`),
      isUnused && h("span", t("Not used in this calculation."), " ", clear),
    );
  }

  return { element, input: editor.input, update };
}
