// The calculation under several annexes or editions, and the national choices that cause the differences.
import { h } from "../base/dom.js";
import { quantity, t } from "../base/language.js";
import { ruleLink } from "../base/links.js";
import { post } from "../base/service.js";
import { utilisationText } from "../base/utilisation.js";
import { badge, bar, fillLater, notice, originText, table } from "../base/widgets.js";

const choiceText = (choice) =>
  choice.utilisation != null
    ? utilisationText(choice.utilisation)
    : choice.status
      ? badge(choice.status)
      : quantity(choice.value, choice.unit);

function column(name, title, result, causes) {
  const head = h("header", h("h3", name, " ", h("small", title)), result.status && badge(result.status));
  if (result.problems)
    return h(
      "section.column",
      head,
      notice(
        "error",
        null,
        result.problems.map((problem) => problem.message),
      ),
    );
  const cause = (own) => [
    [h("a", { href: ruleLink(result, own.id) }, own.title), h("small", own.source?.join(" · "))],
    choiceText(own.baseline),
    [h("strong", choiceText(own)), h("small", originText(own.origin))],
  ];
  const warnings = result.warnings.map((warning) => warning.message);
  return h(
    "section.column",
    head,
    causes.length
      ? table([t("Cause"), t("Baseline"), name], causes.map(cause))
      : h("p.muted", t("No known choice changes this result.")),
    warnings.length > 0 &&
      h("details", h("summary", `${t("Warnings")}: ${warnings.length}`), notice("warning", null, warnings)),
  );
}

function comparisonView(calculation, comparison, annexes) {
  const columns = Object.entries(comparison.annexes ?? comparison.editions);
  const titleOf = (name) => annexes.find((annex) => annex.code === name)?.title;
  const cell = (outcome) => (!outcome ? "—" : outcome.utilisation != null ? bar(outcome) : choiceText(outcome));
  const { targets } = calculation.form;
  const row = ([name, result]) => [
    [h("strong", name), h("small", titleOf(name))],
    [
      result.status && badge(result.status),
      result.problems && h("small", result.problems.map((problem) => problem.name).join(", ")),
      result.warnings?.length > 0 && h("small", `${t("Warnings")}: ${result.warnings.length}`),
    ],
    ...targets.map(({ id }) => cell(result.results?.[id])),
  ];
  const others = columns.filter(([name]) => name !== comparison.baseline);
  return [
    table(["", t("Verdict"), ...targets.map((target) => target.title)], columns.map(row)),
    notice("warning", t("Given in the case, so no annex changes them"), comparison.pinned),
    others.map(([name, result]) => column(name, titleOf(name), result, comparison.causes[name] ?? [])),
  ];
}

export function comparePanel(calculation, annexes, editions) {
  const answer = h("div.comparison");
  const box = (value, text, title) => h("label.chip", { title }, h("input", { type: "checkbox", value }), text);
  const boxes = annexes.map(({ code, title }) => box(code, code, title));
  const byEdition = box("editions", t("Editions instead"));

  function update() {
    const own = calculation.case.annex ?? "EN";
    const isByEdition = byEdition.firstChild.checked;
    for (const { firstChild: input } of boxes) input.disabled = isByEdition || input.value === own;
    const ticked = boxes.map((label) => label.firstChild).filter((input) => input.checked && !input.disabled);
    const asked = isByEdition ? { editions: "all" } : { annexes: [own, ...ticked.map((input) => input.value)] };
    fillLater(answer, async () =>
      isByEdition || ticked.length
        ? comparisonView(calculation, await post("compare", { ...calculation.case, ...asked }), annexes)
        : h("p.empty", t("Choose the annexes to set beside {annex}.", { annex: own })),
    );
  }

  function tickAll() {
    const checked = boxes.some(({ firstChild: input }) => !input.checked);
    for (const label of boxes) label.firstChild.checked = checked;
    update();
  }

  const choices = h(
    "div.chips",
    { role: "group", "aria-label": t("Annexes"), onchange: update },
    boxes,
    h("button.link", { onclick: tickAll }, t("All")),
    editions.length > 1 && byEdition,
  );
  const hint = h(
    "p.muted",
    t("Every annex here is partial. Where one is silent, the recommended value stands in, with a warning."),
  );
  return { title: t("Annexes"), element: h("div", choices, hint, answer), update, worksWithoutResult: true };
}
