// The hits of a search.
import { h } from "../base/dom.js";
import { printedName, t } from "../base/language.js";
import { clauseLink, ruleLink } from "../base/links.js";
import { get } from "../base/service.js";
import { prose } from "../base/symbols.js";
import { tag } from "../base/widgets.js";

function row(hit) {
  const book = { standard: hit.standard };
  return h(
    "a.row",
    { href: hit.id ? ruleLink(book, hit.id) : clauseLink(book, hit.standard, hit.clause) },
    h("span.kind", tag({ rule: t("rule"), check: t("check"), clause: t("clause") }[hit.kind], hit.kind)),
    h("span.grow", prose(hit.title), hit.id && h("code", hit.id)),
    h("span.clause", `${printedName(hit.standard)} ${hit.clause ?? ""}`),
  );
}

export async function searchPage(words) {
  const { hits } = await get("search", { q: words, limit: 60 });
  return h(
    "div.sheet",
    h("h1", t("Search: {words}", { words })),
    hits.length ? h("div.rows", hits.map(row)) : h("p.muted", t("Nothing found.")),
  );
}
