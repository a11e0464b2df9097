// A calculation: the form on one side, and on the other the results, which follow it.
import { fill, h } from "../base/dom.js";
import { printedName, t } from "../base/language.js";
import { listOf } from "../base/service.js";
import { prose, symbolOf } from "../base/symbols.js";
import { failure, notice, tabs } from "../base/widgets.js";
import { openInDrawer } from "../library/drawer.js";
import { comparePanel } from "./compare.js";
import { concerns } from "./field.js";
import { formPane } from "./form.js";
import { graphPanel } from "./graph.js";
import { heading } from "./heading.js";
import { Calculation } from "./model.js";
import { plotsPanel } from "./plots.js";
import { solvePanel } from "./solve.js";
import { tablePanel } from "./table.js";
import { traceView } from "./trace.js";
import { banner, summary } from "./verdict.js";

function pendingBanner({ form, error }) {
  const missing = form.problems.filter((problem) => problem.code === "missing").length;
  const isWrong = error || missing < form.problems.length;
  return h(
    "div.verdict",
    { "data-status": isWrong ? "refused" : "pending" },
    h("span.mark", { "aria-hidden": "true" }, isWrong ? "!" : "…"),
    h(
      "div.grow",
      h("strong", t("No result yet")),
      isWrong && `${t("Something needs correcting.")} `,
      missing > 0 && t("Inputs still needed: {count}", { count: missing }),
    ),
  );
}

function obstacles(calculation, reveal) {
  if (calculation.error)
    return [failure(calculation.error), h("button", { onclick: () => calculation.refresh() }, t("Try again"))];
  const entry = (problem) => {
    const field = calculation.fields.find((own) => concerns(problem, own));
    if (!field) return problem.message;
    const isPlain = problem.code === "missing" && problem.name === field.id;
    const text = isPlain
      ? [prose(field.title), " ", symbolOf(field.mathml.symbol)]
      : problem.message.replace(field.id, field.symbol);
    return h("button.link", { onclick: () => reveal([field.id]) }, text);
  };
  const { problems } = calculation.form;
  return [
    notice("error", t("To correct"), problems.filter((problem) => problem.code !== "missing").map(entry)),
    notice("plain", t("Still needed"), problems.filter((problem) => problem.code === "missing").map(entry)),
  ];
}

export async function calculationPage(theCase, left) {
  const calculation = new Calculation(theCase, left);
  const [standards, allAnnexes] = await Promise.all([listOf("standards"), listOf("annexes"), calculation.refresh()]);
  const id = calculation.form.standard;
  const standard = standards.find((known) => known.id === id) ?? { id, name: printedName(id), title: "", editions: [] };
  Object.assign(theCase, { standard: id, annex: calculation.form.annex });
  const basis = new Set([id]);
  for (const own of basis) {
    const known = standards.find((other) => other.id === own);
    for (const lower of [...(known?.extends ?? []), ...(known?.borrows ?? [])]) basis.add(lower);
  }
  const annexes = allAnnexes.filter((annex) => annex.code === "EN" || annex.standards.some((own) => basis.has(own)));

  const head = heading(calculation, standard, annexes);
  const form = formPane(calculation);
  const trace = traceView(form.override);
  const openStep = (stepId) => {
    views.choose(1);
    trace.open(stepId);
  };
  const overview = h("div");
  const panels = [
    { title: t("Summary"), element: overview, update: () => fill(overview, summary(calculation.result, openStep)) },
    { title: t("Trace"), element: trace.element, update: () => trace.show(calculation.result) },
    graphPanel(calculation),
    plotsPanel(calculation),
    comparePanel(calculation, annexes, standard.editions),
    solvePanel(calculation, () => views.choose(0)),
    tablePanel(calculation),
  ].map((panel) => ({ ...panel, content: panel.element, blocked: h("div"), element: h("div.panel") }));
  for (const panel of panels) panel.element.append(panel.blocked, panel.content);

  let current;
  // Only the panel in view is drawn; the others catch up when they are chosen.
  function draw(panel) {
    current = panel;
    if (panel.isCurrent) return;
    panel.isCurrent = true;
    const works = calculation.result || (panel.worksWithoutResult && !calculation.error);
    panel.content.hidden = !works;
    fill(panel.blocked, !works && obstacles(calculation, form.reveal));
    if (works) panel.update();
  }

  const verdict = h("div.banner", { role: "status" });
  const views = tabs(panels, draw);
  const results = h("section.results", { "aria-label": t("Results") }, views.element);
  const page = h("div.calculation", { onclick: openInDrawer }, head.element, verdict, form.element, results);

  function update() {
    page.removeAttribute("data-stale");
    head.update();
    form.update();
    fill(verdict, calculation.result ? banner(calculation.result) : pendingBanner(calculation));
    for (const panel of panels) panel.isCurrent = false;
    draw(current);
  }

  calculation.addEventListener("stale", () => page.setAttribute("data-stale", ""));
  calculation.addEventListener("answer", update);
  update();
  return page;
}
