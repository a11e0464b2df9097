// The small parts that many pages share.
import { fill, freshId, h } from "./dom.js";
import { printedName, t } from "./language.js";
import { clauseLink } from "./links.js";
import { utilisationText } from "./utilisation.js";

export const statusText = (status) =>
  ({
    pass: t("Passes"),
    fail: t("Fails"),
    "to-confirm": t("To confirm"),
    "not-applicable": t("Not applicable"),
    refused: t("Refused"),
  })[status] ?? status;

export const badge = (status) => h("span.badge", { "data-status": status }, statusText(status));

export const originText = (origin) =>
  ({
    input: t("given"),
    default: t("default"),
    standard: t("standard"),
    recommended: t("recommended value"),
    annex: t("national annex"),
    overlay: t("own rule"),
  })[origin];

export function confidenceText(confidence) {
  const levels = { official: t("official"), "two-sources": t("two sources"), "one-source": t("one source") };
  return t("confidence: {level}", { level: levels[confidence] ?? confidence });
}

export const tag = (text, kind, title) => h("span.tag", { "data-kind": kind, title }, text);

export const readingText = (reading) =>
  ({
    legible: t("Read from the text of the standard."),
    restored: t("Restored from a damaged text. Compare it with your copy of the standard."),
    unseen: t("Written without the text at hand. Compare it with your copy of the standard."),
  })[reading];

export function readingTag(reading) {
  const name = { restored: t("restored"), unseen: t("unseen") }[reading];
  return name && tag(name, "reading", readingText(reading));
}

const FULL_SCALE = 1.25; // the utilisation that fills a bar

export function bar({ utilisation, status }) {
  const filled = h("span");
  filled.style.width = `${Math.max(0, Math.min((utilisation ?? 0) / FULL_SCALE, 1)) * 100}%`;
  return h(
    "span.usage",
    { "data-status": status },
    utilisation != null && [
      h("span.track", { "aria-hidden": "true" }, filled),
      h("span.figure", utilisationText(utilisation)),
    ],
  );
}

export function citation(book, { standard, clause, equation, table }) {
  const extras = [equation && `(${equation})`, table && t("Table {number}", { number: table })].filter(Boolean);
  const text = [`${printedName(standard)} ${clause}`, ...extras].join(", ");
  return clause && h("a.clause", { href: clauseLink(book, standard, clause) }, text);
}

export const loading = () => h("p.loading", { role: "status" }, t("Working…"));

export function failure(error) {
  const messages = error.problems?.length ? error.problems.map((problem) => problem.message) : [error.message];
  return notice("error", null, messages);
}

export function notice(kind, heading, items) {
  const list = h(
    "ul",
    items.map((item) => h("li", item)),
  );
  const attributes = { "data-kind": kind, role: kind === "error" ? "alert" : null };
  return items.length > 0 && h("div.notice", attributes, heading && h("h3", heading), list);
}

const awaited = new WeakMap();

/** Fills the element with what `make` gives, or with its refusal. Of calls that overlap, only the latest fills it. */
export async function fillLater(element, make) {
  const turn = {};
  awaited.set(element, turn);
  element.setAttribute("aria-busy", "true");
  if (!element.hasChildNodes()) fill(element, loading());
  const content = await make().catch(failure);
  if (awaited.get(element) !== turn) return;
  element.removeAttribute("aria-busy");
  fill(element, content);
}

let toastTimer;

export function toast(...content) {
  const element = fill(document.getElementById("toast"), h("div", content));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => fill(element), 8000);
}

/** `options` are [value, text] pairs. */
export function select(attributes, options, chosen) {
  return h(
    "select",
    attributes,
    options.map(([value, text]) => h("option", { value, selected: value === chosen }, text)),
  );
}

export const labelled = (text, control) => h("label.stacked", h("span", text), control);

export function table(heads, rows) {
  const head = h(
    "thead",
    h(
      "tr",
      heads.map((text) => h("th", { scope: "col" }, text)),
    ),
  );
  return h(
    "div.scroll",
    h(
      "table",
      head,
      h(
        "tbody",
        rows.map((cells) =>
          h(
            "tr",
            cells.map((cell) => h("td", cell)),
          ),
        ),
      ),
    ),
  );
}

/** `panels` are { title, element }; `onchoose` is called with the panel that comes into view. */
export function tabs(panels, onchoose) {
  const buttons = panels.map((panel, place) => {
    const id = freshId();
    Object.assign(panel.element, { role: "tabpanel" }).setAttribute("aria-labelledby", id);
    return h("button", { id, role: "tab", onclick: () => choose(place) }, panel.title);
  });
  function choose(chosen) {
    buttons.forEach((button, place) => {
      button.setAttribute("aria-selected", place === chosen);
      button.tabIndex = place === chosen ? 0 : -1;
      panels[place].element.hidden = place !== chosen;
    });
    onchoose(panels[chosen]);
  }
  function onkeydown(event) {
    const now = buttons.indexOf(event.target);
    const next = { ArrowRight: now + 1, ArrowLeft: now - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    buttons.at(next % buttons.length).focus();
    buttons.at(next % buttons.length).click();
  }
  choose(0);
  const list = h("div.tabs", { role: "tablist", onkeydown }, buttons);
  return {
    element: h(
      "div.tabbed",
      list,
      panels.map((panel) => panel.element),
    ),
    choose,
  };
}
