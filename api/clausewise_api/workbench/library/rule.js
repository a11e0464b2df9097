// A rule: its formulas, limits, national values, provenance and neighbours.
import { h, math } from "../base/dom.js";
import { printedName, shown, t, unitText } from "../base/language.js";
import { caseLink, link, ruleLink } from "../base/links.js";
import { get, listOf, path } from "../base/service.js";
import { prose } from "../base/symbols.js";
import { citation, confidenceText, readingText, table, tag } from "../base/widgets.js";

function formulas(rule, rows) {
  const line = (row, place) =>
    h(
      "div.equation",
      row.refuse !== undefined
        ? h("span.muted", t("Refused"), row.refuse && `: ${row.refuse}`)
        : [rule.kind !== "check" && [math(rule.mathml.symbol), h("span", "=")], math(row.mathml.formula)],
      row.when ? h("span.when", t("if"), " ", math(row.mathml.when)) : place > 0 && h("span.when", t("otherwise")),
    );
  return rows.map(line);
}

function credit(row) {
  const parts = [...(row.source ?? []), row.confidence && confidenceText(row.confidence), row.note];
  return parts.filter(Boolean).join(" · ");
}

const credits = (rows) => [...new Set(rows.map(credit))].map((text) => text && h("small", text));

function nationalValues(rule, annexes) {
  const row = (change) => [
    [h("strong", change.annex), h("small", annexes.find((annex) => annex.code === change.annex)?.title)],
    [
      formulas(rule, change.formulas),
      change.limits.map((limit) => h("div", h("code", limit))),
      change.unsettled && h("div", tag(t("unsettled"), "reading"), " ", change.unsettled),
      credits(change.formulas),
    ],
  ];
  return [
    h("h2", t("National values")),
    rule.annexes.length > 0 && table([t("Annex"), t("Value and source")], rule.annexes.map(row)),
    h(
      "p.muted",
      t("Every annex here is partial. Where one is silent, the recommended value stands in, with a warning."),
    ),
  ];
}

function evidence({ kind, source, examples }) {
  const name = {
    published: t("Published examples"),
    peer: t("Another library"),
    "model-labelled": t("Model-labelled examples"),
  };
  return h("li", `${name[kind]}: ${examples}`, source && h("small", source));
}

function facts(rule) {
  const choices = rule.choices?.map((choice) => h("div", h("code", choice), " ", rule.choice_titles?.[choice]));
  const limit = (own, place) => h("div.equation", math(rule.mathml.limits[place]), h("span.clause", own.clause));
  const rows = [
    [t("Unit"), unitText(rule.unit)],
    [t("Applies if"), math(rule.mathml.applies)],
    [t("Limits"), rule.limits.length > 0 && rule.limits.map(limit)],
    [t("Choices"), choices],
    [t("Named values"), rule.names && Object.keys(rule.names).join(", ")],
    [t("Fields"), rule.fields?.map((field) => h("div", h("code", field.key), " ", field.title))],
    [t("Default"), "default" in rule && shown(rule.default)],
    [t("Assumption"), rule.assumption !== "true" && rule.assumption],
  ];
  return h(
    "dl.facts",
    rows.map(([name, value]) => value && [h("dt", name), h("dd", value)]),
  );
}

export async function rulePage(book, id) {
  const { standard, annex, edition } = book;
  const [rule, annexes] = await Promise.all([
    get(path("standards", standard, "rules", id), { annex, edition, mathml: true }),
    listOf("annexes"),
  ]);
  const neighbours = (heading, ids) =>
    ids.length > 0 && [
      h("h2", heading),
      h(
        "div.chips",
        ids.map((other) => h("a.chip", { href: ruleLink(book, other) }, other)),
      ),
    ];
  const start = caseLink({ standard, annex, edition, targets: [rule.id] });
  const canStart = rule.formulas.length > 0 && rule.kind !== "object";
  return h(
    "div.sheet",
    h("p.crumbs", h("a", { href: link("standard", standard) }, printedName(standard)), h("code", rule.id)),
    h(
      "div.heading",
      h("h1", prose(rule.title || rule.id)),
      canStart && h("a.button.primary", { href: start }, t("Calculate")),
    ),
    h(
      "p.chips",
      citation(book, rule),
      rule.national && tag(t("national choice"), "annex"),
      rule.is_input && tag(t("an input")),
      annex && tag(`${t("Annex")} ${annex}`),
    ),
    rule.note && h("p", prose(rule.note)),
    rule.formulas.length > 0 && h("div.display", formulas(rule, rule.formulas), credits(rule.formulas)),
    rule.standard_formulas?.length > 0 && [
      h("h2", t("Without the annex")),
      h("div.display", formulas(rule, rule.standard_formulas)),
    ],
    facts(rule),
    (rule.national || rule.annexes.length > 0) && nationalValues(rule, annexes),
    h("h2", t("Provenance")),
    h("p", `${printedName(rule.layer)}. `, readingText(rule.reading)),
    h("ul", rule.evidence.map(evidence)),
    neighbours(t("Uses"), rule.uses),
    neighbours(t("Used by"), rule.used_by),
  );
}
