// Saved calculations: the list, and one of them as it was saved, with its recheck.
import { fill, h } from "../base/dom.js";
import { moment, printedName, quantity, t } from "../base/language.js";
import { caseLink, link } from "../base/links.js";
import { get, path, post, send } from "../base/service.js";
import { utilisationText } from "../base/utilisation.js";
import { badge, failure, fillLater, notice, statusText, table, tabs, toast } from "../base/widgets.js";
import { traceView } from "../calculation/trace.js";
import { banner, stepsOf, summary } from "../calculation/verdict.js";
import { openInDrawer } from "./drawer.js";

const PAGE = 50;

const titleOf = (theCase) => theCase.title || theCase.targets.join(", ");

const basis = ({ standard, edition, annex }) => `${printedName(standard)}:${edition} · ${t("Annex")} ${annex}`;

export async function savedList() {
  const list = h("div");
  async function page(offset) {
    const { calculations, total } = await get("calculations", { limit: PAGE, offset });
    const row = (own) =>
      h(
        "a.row",
        { href: link("saved", own.id) },
        h("span.grow", titleOf(own), h("small", basis(own))),
        h("small", moment(own.created)),
        own.status && badge(own.status),
      );
    const turn = (text, to) => h("button", { onclick: () => fillLater(list, () => page(to)) }, text);
    return [
      total
        ? h("div.rows", calculations.map(row))
        : h("p.empty", t("Nothing is saved yet. Choose a check, fill it in and press Save.")),
      h(
        "p.chips",
        offset > 0 && turn(t("Newer"), offset - PAGE),
        offset + PAGE < total && turn(t("Older"), offset + PAGE),
      ),
    ];
  }
  return h("div.sheet", h("h1", t("Saved calculations")), fill(list, await page(0)));
}

function recheckView(recheck) {
  if (!recheck.changed) return notice("plain", null, [t("Today's rules give the same result.")]);
  const text = (own) =>
    !own
      ? "—"
      : own.status
        ? `${statusText(own.status)} ${own.utilisation == null ? "" : utilisationText(own.utilisation)}`
        : quantity(own.value, own.unit);
  const working = (own) => [text(own), h("small", h("code", own.formula))];
  const messages = (problems) => problems.map((problem) => problem.message);
  const changed = Object.entries(recheck.results).map(([id, own]) => [h("code", id), text(own.saved), text(own.today)]);
  return [
    notice("warning", null, [t("Today's rules give another result.")]),
    notice("error", t("Refused"), messages(recheck.problems)),
    changed.length > 0 && table(["", t("As saved"), t("Today")], changed),
    recheck.causes.length > 0 &&
      table(
        [t("Cause"), t("As saved"), t("Today")],
        recheck.causes.map((own) => [own.title, working(own.saved), working(own.today)]),
      ),
    notice("warning", t("New warnings"), messages(recheck.new_warnings)),
  ];
}

/** A saved result has no MathML. It is taken from a fresh evaluation, but only if the rules are the same. */
async function typeset(theCase, result) {
  const today = await post("form", theCase).then(
    (form) => form.result,
    () => null,
  );
  if (today?.rulebook !== result.rulebook) return;
  const steps = stepsOf(today);
  for (const step of result.trace) {
    const same = steps.get(step.id);
    if (same?.substituted === step.substituted && JSON.stringify(same.value) === JSON.stringify(step.value))
      step.mathml = same.mathml;
  }
}

export async function savedPage(id) {
  const address = path("calculations", id);
  const { case: theCase, result, created } = await get(address);
  await typeset(theCase, result);
  const recheck = h("div");
  const trace = traceView();
  trace.show(result);
  const openStep = (stepId) => {
    views.choose(1);
    trace.open(stepId);
  };
  const views = tabs(
    [
      { title: t("Summary"), element: h("div.panel", summary(result, openStep)) },
      { title: t("Trace"), element: h("div.panel", trace.element) },
    ],
    () => {},
  );
  function remove() {
    if (!confirm(t("Delete this calculation? That cannot be undone."))) return;
    send("DELETE", address).then(
      () => location.replace(link("saved")),
      (error) => toast(failure(error)),
    );
  }
  return h(
    "div.sheet",
    { onclick: openInDrawer },
    h("p.crumbs", h("a", { href: link("saved") }, t("Saved calculations"))),
    h("h1", titleOf(theCase)),
    h("p.muted", `${basis(result)} · ${t("Saved on {date}, and unchanged since.", { date: moment(created) })}`),
    h(
      "p.chips",
      h("a.button.primary", { href: caseLink(theCase) }, t("Edit a copy")),
      h(
        "button",
        { onclick: () => fillLater(recheck, async () => recheckView(await get(`${address}/recheck`))) },
        t("Recheck under today's rules"),
      ),
      h("button", { onclick: remove }, t("Delete")),
    ),
    recheck,
    h("div.banner", banner(result)),
    h("section.results", views.element),
  );
}
