// The verdict of a result, and its summary: utilisations, values and what the reader must know.
import { h } from "../base/dom.js";
import { printedName, shown, t, unitText } from "../base/language.js";
import { prose, symbolOf } from "../base/symbols.js";
import { utilisationText } from "../base/utilisation.js";
import { badge, bar, citation, notice, statusText } from "../base/widgets.js";

export const isVerdict = (step) => Boolean(step.status) && step.value === null;

export const stepsOf = (result) => new Map(result.trace.map((step) => [step.id, step]));

export const isGroup = (step, steps) =>
  isVerdict(step) && steps.has(step.governs?.split("; ").at(-1)) && partsOf(step, steps).length > 0;

const partsOf = (step, steps) => step.uses.map((id) => steps.get(id)).filter((part) => part && isVerdict(part));

/** The check that decides the verdict: one that fails, or else the one with the greatest utilisation. */
export function governing(result) {
  const steps = stepsOf(result);
  const worst = (checks) =>
    checks.toSorted(
      (a, b) => (b.status === "fail") - (a.status === "fail") || (b.utilisation ?? -1) - (a.utilisation ?? -1),
    )[0];
  let step = worst(
    Object.keys(result.results)
      .map((id) => steps.get(id))
      .filter((own) => own && isVerdict(own)),
  );
  while (step && isGroup(step, steps)) {
    const part = worst(partsOf(step, steps));
    // A group's failure or utilisation may come from a condition of its own. The group itself then governs.
    if (step.status === "fail" ? part.status !== "fail" : part.utilisation !== step.utilisation) break;
    step = part;
  }
  return step?.status === "fail" || step?.utilisation != null ? step : undefined;
}

/** The bindings in a step's id: "isolators 2" of isolator.check[isolators 2]. */
export const bindingOf = (step) =>
  step.id
    .match(/\[.*\]$/)?.[0]
    .slice(1, -1)
    .replaceAll("][", "; ")
    .replaceAll(",", ", ");

export function banner(result) {
  const worst = result.status && governing(result);
  const remarks = result.warnings.length + result.assumptions.length;
  const mark = { pass: "✓", fail: "✕", "to-confirm": "?" }[result.status] ?? "=";
  return h(
    "div.verdict",
    { "data-status": result.status ?? "values" },
    h("span.mark", { "aria-hidden": "true" }, mark),
    h(
      "div.grow",
      h("strong", result.status ? statusText(result.status) : t("Calculated")),
      worst && prose(t("Governs: {check}", { check: worst.title })),
      remarks > 0 && h("span.remarks", t("Warnings and assumptions: {count}", { count: remarks })),
    ),
    worst?.utilisation != null &&
      h("div.headline", h("strong", utilisationText(worst.utilisation)), h("span", t("utilisation"))),
  );
}

function checkRows(result, step, steps, depth, open) {
  const parts = isGroup(step, steps) ? partsOf(step, steps) : [];
  const item = step.id.match(/\[(\w+ \d+)/)?.[1];
  const title = open ? h("button.link", { onclick: () => open(step.id) }, prose(step.title)) : prose(step.title);
  const name = h(
    "div.grow",
    title,
    " ",
    item && h("small", item),
    citation(result, { standard: step.standard, clause: step.clause }),
  );
  const row = h(
    "div.check",
    { "data-status": step.status, "data-depth": Math.min(depth, 4), "data-group": parts.length > 0 },
    name,
    bar(step),
    badge(step.status),
  );
  return [row, parts.map((part) => checkRows(result, part, steps, depth + 1, open))];
}

function tile(step, open) {
  const figure = step.status ? statusText(step.status) : [shown(step.value), " ", h("small", unitText(step.unit))];
  const symbol = step.mathml && symbolOf(step.mathml.symbol);
  return h(
    open ? "button.tile" : "div.tile",
    { onclick: () => open?.(step.id) },
    h("span.figure", symbol && [symbol, " = "], figure),
    prose(step.title),
  );
}

/** `open` shows a step in the trace. */
export function summary(result, open) {
  const steps = stepsOf(result);
  const targets = Object.keys(result.results)
    .map((id) => steps.get(id))
    .filter(Boolean);
  const isCheck = (step) => "utilisation" in result.results[step.id];
  const [checks, values] = [targets.filter(isCheck), targets.filter((step) => !isCheck(step))];
  const messages = (remarks) => [...new Set(remarks.map((remark) => remark.message))];
  const doubtful = result.trace.filter((step) => step.formula && ["restored", "unseen"].includes(step.reading)).length;
  return [
    values.length > 0 &&
      h(
        "div.tiles",
        values.map((step) => tile(step, open)),
      ),
    checks.length > 0 &&
      h(
        "div.checks",
        checks.map((step) => checkRows(result, step, steps, 0, open)),
      ),
    notice("confirm", t("A person must confirm"), messages(result.to_confirm)),
    notice("warning", t("Warnings"), messages(result.warnings)),
    notice("warning", t("Assumptions"), messages(result.assumptions)),
    h(
      "p.colophon",
      `${printedName(result.standard)}:${result.edition} · ${t("Annex")} ${result.annex} · ${t("rules {fingerprint}", { fingerprint: result.rulebook })}`,
      doubtful > 0 &&
        h(
          "span",
          t("Steps that rest on a restored or unseen text: {count}. The trace marks them.", { count: doubtful }),
        ),
    ),
  ];
}
