// A standard: its checks, and its table of contents.
import { fill, h } from "../base/dom.js";
import { printedName, t } from "../base/language.js";
import { caseLink, clauseLink, link } from "../base/links.js";
import { get, listOf, path } from "../base/service.js";
import { prose } from "../base/symbols.js";
import { tag } from "../base/widgets.js";

const isWhole = (check) => check.group && !check.part_of.length;
const isAnnex = (clause) => Number(!/^\d/.test(clause));
const byClause = (a, b) =>
  isAnnex(a.clause) - isAnnex(b.clause) || a.clause.localeCompare(b.clause, "en", { numeric: true });

function checkList(standard, checks) {
  const row = (check) =>
    h(
      "a.row",
      { href: caseLink({ standard: standard.id, targets: [check.id] }) },
      h("span.grow", prose(check.title), h("code", check.id)),
      h("span.clause", `${printedName(check.standard)} ${check.clause}`),
    );
  const lists = h("div");
  function draw(words) {
    const found = checks.filter((check) => `${check.title} ${check.id} ${check.clause}`.toLowerCase().includes(words));
    const part = (heading, own) =>
      own.length > 0 && [h("h2", heading, h("small", own.length)), h("div.rows", own.map(row))];
    fill(
      lists,
      part(t("Whole verifications"), found.filter(isWhole)),
      part(
        t("Single checks and parts"),
        found.filter((check) => !isWhole(check)),
      ),
      !found.length && h("p.muted", t("Nothing found.")),
    );
  }
  draw("");
  const oninput = (event) => draw(event.target.value.trim().toLowerCase());
  const name = t("Filter the checks");
  return [h("input.filter", { type: "search", placeholder: name, "aria-label": name, oninput }), lists];
}

async function contents(standard) {
  const headings = (await get(path("standards", standard.id, "contents"))).contents;
  const row = ({ clause, title, status, rules }) =>
    h(
      "a.row",
      { href: clauseLink({ standard: standard.id }, standard.id, clause), "data-depth": clause.split(".").length },
      h("span.number", clause),
      h("span.grow", title),
      status === "left-out" ? tag(t("left out")) : rules > 0 && h("small", t("rules: {count}", { count: rules })),
    );
  const sections = new Map();
  for (const heading of headings) {
    const section = heading.clause.split(".")[0];
    sections.set(section, [...(sections.get(section) ?? []), heading]);
  }
  const fold = ([number, own]) => {
    const title = own[0].clause === number ? own[0].title : "";
    return h("details.fold", h("summary", h("span.number", number), title), h("div.rows", own.map(row)));
  };
  const bases = standard.extends.map((id) => h("a", { href: link("standard", id, "contents") }, printedName(id)));
  return [
    bases.length > 0 && h("p.muted", t("Clauses that it does not change stand in"), " ", bases),
    [...sections].map(fold),
  ];
}

export async function standardPage(id, part) {
  const standard = (await listOf("standards")).find((known) => known.id === id);
  if (!standard) throw new Error(t("There is no such page."));
  const { checks } = await get(path("standards", id, "checks"));
  const isContents = part === "contents" || !checks.length;
  const tab = (text, href, current) => h("a", { href, "aria-current": current && "page" }, text);
  return h(
    "div.sheet",
    h("p.crumbs", h("a", { href: "#/" }, t("Standards"))),
    h("h1", standard.name),
    h("p.lead", standard.title, " ", standard.partial && tag(t("covered in part"))),
    h(
      "nav.tabs",
      checks.length > 0 && tab(t("Checks"), link("standard", id), !isContents),
      tab(t("Contents"), link("standard", id, "contents"), isContents),
    ),
    await (isContents ? contents(standard) : checkList(standard, checks.sort(byClause))),
  );
}
