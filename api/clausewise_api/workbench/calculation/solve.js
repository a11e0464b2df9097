// Finds the least or the greatest value of an input at which the checks pass.
import { fill, h } from "../base/dom.js";
import { t, unitText } from "../base/language.js";
import { post } from "../base/service.js";
import { prose } from "../base/symbols.js";
import { fillLater, labelled, notice, select } from "../base/widgets.js";
import { variablePicker } from "./variables.js";
import { summary } from "./verdict.js";

export function solvePanel(calculation, showSummary) {
  const answer = h("div");
  const step = h("input", { type: "text", autocomplete: "off" });
  const stepLabel = labelled(t("In steps of"), h("span.control", step));
  const goal = select({}, [
    ["false", t("least")],
    ["true", t("greatest")],
  ]);
  const optionsOf = (field) => field?.choices ?? (field?.names && Object.keys(field.names));
  const variable = variablePicker(calculation, true, (field) => {
    stepLabel.hidden = Boolean(optionsOf(field));
    step.value = "";
    fill(answer);
  });

  function adopt(field, value) {
    if (field.item) {
      const items = structuredClone(calculation.case.inputs[field.item[0]]);
      items[field.item[1]][field.key] = value;
      calculation.set(field.item[0], items);
    } else calculation.set(field.id, value);
    showSummary();
  }

  async function solve() {
    const field = variable.chosen();
    const among = optionsOf(field);
    const range = among ? { among } : { between: variable.between(), step: step.value.trim() || null };
    const solution = await post("solve", {
      ...calculation.case,
      for: field?.id,
      largest: goal.value === "true",
      ...range,
    });
    const { value } = solution;
    // The value is shown with all its figures, because a rounded one might no longer pass.
    const found = value !== null && [
      h("strong.grow", prose(field.symbol), ` = ${value} ${typeof value === "number" ? unitText(solution.unit) : ""}`),
      h("button.primary", { onclick: () => adopt(field, value) }, t("Use this value")),
    ];
    return [
      h("div.solution", found || h("strong", t("No value passes"))),
      h("p", solution.message),
      notice(
        "warning",
        null,
        solution.notes.map((note) => note.message),
      ),
      summary(solution.result),
    ];
  }

  function onsubmit(event) {
    event.preventDefault();
    fillLater(fill(answer), solve);
  }

  function update() {
    variable.update();
    fillLater(answer, async () => null);
  }

  const form = h(
    "form.toolbar",
    { onsubmit },
    variable.controls,
    stepLabel,
    labelled(t("Find the"), goal),
    h("button.primary", t("Solve")),
  );
  const hint = h(
    "p.muted",
    t("Finds the value of one input at which every check just passes. The other inputs stay as they are."),
  );
  return { title: t("Solve"), element: h("div", hint, form, answer), update, worksWithoutResult: true };
}
