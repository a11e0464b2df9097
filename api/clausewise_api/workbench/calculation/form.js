// The form: fields by topic. What is needed or given shows; defaults and conditional inputs fold away.
import { arrange, fill, h } from "../base/dom.js";
import { t } from "../base/language.js";
import { concerns, concernsItems, fieldRow, quotes } from "./field.js";

export function formPane(calculation) {
  const rows = new Map();
  const groups = new Map();
  const wanted = new Set();
  const unfolded = new Set();
  const list = h("div.groups");
  const strays = h("div.strays");
  const overriding = t("Give a value that is otherwise computed");
  const computed = h("select.quiet", { "aria-label": overriding, onchange: () => override(computed.value) });
  const everything = h("input", { type: "checkbox", onchange: update });

  function reveal(ids) {
    for (const id of ids) wanted.add(id);
    update();
    rows.get(ids[0])?.input.focus();
  }

  function groupOf({ topic, title }) {
    if (!groups.has(topic)) {
      const onclick = () => {
        if (!unfolded.delete(topic)) unfolded.add(topic);
        update();
      };
      const [toggle, body] = [h("button.link", { type: "button", onclick }), h("div")];
      groups.set(topic, {
        toggle,
        body,
        element: h("section.group", { "aria-label": title }, h("header", h("h3", title), toggle), body),
      });
    }
    return groups.get(topic);
  }

  function rowOf(field) {
    // Another annex may give the same id other choices or limits.
    const shape = JSON.stringify([field.kind, field.title, field.choices, field.range, field.clause]);
    if (rows.get(field.id)?.shape !== shape) {
      rows.set(field.id, { ...fieldRow(field, calculation, reveal), shape });
    }
    return rows.get(field.id);
  }

  function drawStrays() {
    const known = new Set(calculation.fields.map((field) => field.id));
    const stray = ([key, value]) =>
      h(
        "li",
        h("code", `${key} = ${JSON.stringify(value)}`),
        h("button.link", { type: "button", onclick: () => calculation.set(key) }, t("Clear")),
      );
    const found = Object.entries(calculation.case.inputs).filter(([key]) => !known.has(key));
    fill(
      strays,
      found.length > 0 &&
        h("section.group", h("header", h("h3", t("Not inputs of this calculation"))), h("ul", found.map(stray))),
    );
  }

  /** Gives a computed quantity a field, so that the user's own value can take its place. */
  function override(id) {
    calculation.touched.add(id);
    calculation.addEventListener("answer", () => reveal([id]), { once: true });
    calculation.change({});
  }

  function update() {
    const { form, result } = calculation;
    const steps = new Map(result?.trace.map((step) => [step.id, step]));
    const unused = new Set(
      result?.warnings.filter((warning) => warning.code === "unused-input").map((warning) => warning.name),
    );
    const pressing = new Set(
      [...(result?.to_confirm ?? []), ...(result?.assumptions ?? [])].map((remark) => remark.id.split("[")[0]),
    );
    const sections = form.groups.map((group) => {
      const { toggle, body, element } = groupOf(group);
      const isOpen = everything.checked || unfolded.has(group.topic);
      let folded = 0;
      const shown = group.fields.flatMap((field) => {
        const problems = form.problems.filter((problem) => concerns(problem, field) || concernsItems(problem, field));
        const matters = ["given", "required"].includes(field.need) || problems.length > 0 || pressing.has(field.id);
        const isAtHand = field.need === "optional" || rows.get(field.id)?.element.contains(document.activeElement);
        const stays =
          matters ||
          wanted.has(field.id) ||
          (calculation.touched.has(field.id) && isAtHand) ||
          form.problems.some((problem) => quotes(problem, field));
        folded += !stays;
        if (!stays && !isOpen) return [];
        const row = rowOf(field);
        row.update(field, {
          problems,
          standIn: field.need === "given" ? null : steps.get(field.id)?.value,
          isUnused: unused.has(field.id),
        });
        return [row.element];
      });
      arrange(body, shown);
      toggle.hidden = everything.checked || !folded;
      toggle.textContent = isOpen ? t("fewer") : t("{count} more", { count: folded });
      toggle.setAttribute("aria-expanded", isOpen);
      element.classList.toggle("folded", !shown.length);
      return element;
    });
    arrange(list, sections);
    drawStrays();
    fill(
      computed,
      h("option", { value: "" }, `+ ${overriding}`),
      form.computed.map(({ id, title }) => h("option", { value: id }, `${id}: ${title}`)),
    );
    computed.hidden = !form.computed.length;
  }

  const head = h("div.pane-head", h("h2", t("Inputs")), h("label.switch", everything, t("Show all")));
  const hint = h("p.muted", t("A number is in the unit shown, unless you type another: 1.2 m."));
  const element = h(
    "form.inputs",
    { novalidate: true, onsubmit: (event) => event.preventDefault() },
    head,
    hint,
    list,
    strays,
    computed,
  );
  return { element, update, reveal, override };
}
