// The trace: each step as formula, substitution and result, folded under the check that it leads to.
import { fill, h, math } from "../base/dom.js";
import { quantity, t } from "../base/language.js";
import { ruleLink, ruleOf } from "../base/links.js";
import { prose } from "../base/symbols.js";
import { badge, bar, citation, confidenceText, originText, readingTag, tag } from "../base/widgets.js";
import { bindingOf, governing, isGroup, isVerdict, stepsOf } from "./verdict.js";

function equation(step) {
  if (!step.mathml) {
    const symbol = ruleOf(step.id).split(".")[1];
    const working = step.origin === "default" ? [] : [step.formula, step.substituted];
    const texts = isVerdict(step) ? working : [symbol, ...working, quantity(step.value, step.unit)];
    return h("code", [...new Set(texts.filter(Boolean))].join(isVerdict(step) ? " ⇒ " : " = "));
  }
  const { symbol, formula, substituted, value } = step.mathml;
  const sign = isVerdict(step) ? "⇒" : "=";
  const parts = (isVerdict(step) ? [formula, substituted, value] : [symbol, formula, substituted, value]).filter(
    Boolean,
  );
  return parts.map((part, place) =>
    h("span.part", { class: part === value ? "outcome" : null }, place > 0 && h("span.sign", sign), math(part)),
  );
}

function stepView(result, step, override) {
  const credit = [...(step.source ?? []), step.confidence && confidenceText(step.confidence), step.note].filter(
    Boolean,
  );
  const isPlain = ["input", "default"].includes(step.origin) && !step.mathml?.formula;
  const canOverride =
    override &&
    typeof step.value === "number" &&
    step.origin !== "input" &&
    !(step.id in result.results) &&
    step.id === ruleOf(step.id);
  return h(
    "div.step",
    { "data-step": step.id, "data-plain": isPlain, tabindex: -1 },
    h(
      "div.step-head",
      h("a.title", { href: ruleLink(result, step.id) }, prose(step.title || step.id)),
      step.origin !== "standard" && tag(originText(step.origin), step.origin),
      !isPlain && readingTag(step.reading),
      canOverride && h("button.link.override", { onclick: () => override(step.id) }, t("Give a value")),
      !isPlain && citation(result, step),
    ),
    h("div.equation", equation(step), step.status && badge(step.status)),
    step.mathml?.condition && h("div.equation.when", t("as"), math(step.mathml.condition)),
    bindingOf(step) && h("small", t("with {bindings}", { bindings: bindingOf(step) })),
    credit.length > 0 && h("small", credit.join(" · ")),
  );
}

/** Cuts the trace after each check. It is in the order of evaluation, so a step goes with the first check to need it. */
function chapters(result) {
  const steps = stepsOf(result);
  const found = [];
  let waiting = [];
  for (const step of result.trace) {
    waiting.push(step);
    if (isGroup(step, steps) && waiting.length === 1) waiting = [];
    else if (isVerdict(step) || step.id in result.results) found.push({ head: step, steps: waiting.splice(0) });
  }
  return found;
}

/** `override(id)` lets the user give a computed value. Folds keep their state from one result to the next. */
export function traceView(override) {
  const chosen = new Map();
  const element = h("div.trace");
  let folds = [];

  function fold(result, { head, steps }, isOpen) {
    const body = h("div");
    const draw = () =>
      body.hasChildNodes() ||
      fill(
        body,
        steps.map((step) => stepView(result, step, override)),
      );
    const outcome = isVerdict(head) ? [bar(head), badge(head.status)] : h("strong", quantity(head.value, head.unit));
    const name = h("span.grow", prose(head.title), h("small", head.id.match(/\[(\w+ \d+)/)?.[1]));
    const onclick = () => chosen.set(head.id, !details.open);
    const details = h(
      "details.fold",
      { ontoggle: () => details.open && draw() },
      h("summary", { onclick }, name, outcome),
      body,
    );
    const set = (open) => {
      if (open) draw();
      details.open = open;
    };
    set(chosen.get(head.id) ?? isOpen);
    const choose = (open) => {
      chosen.set(head.id, open);
      set(open);
    };
    return { details, steps, choose };
  }

  function show(result) {
    const [found, worst] = [chapters(result), governing(result)];
    folds = found.map((chapter) => fold(result, chapter, found.length <= 2 || chapter.head === worst));
    const all = (text, open) => h("button.link", { onclick: () => folds.forEach((own) => own.choose(open)) }, text);
    const tools = h(
      "p.tools",
      h("span.grow.muted", t("Steps: {count}", { count: result.trace.length })),
      all(t("Unfold all"), true),
      all(t("Fold all"), false),
    );
    fill(
      element,
      tools,
      folds.map((own) => own.details),
    );
  }

  function open(id) {
    folds.find((own) => own.steps.some((step) => step.id === id))?.choose(true);
    const step = [...element.querySelectorAll(".step")].find((own) => own.dataset.step === id);
    step?.focus({ preventScroll: true });
    step?.scrollIntoView({ block: "center" });
  }

  return { element, show, open };
}
