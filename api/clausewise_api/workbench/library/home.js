// The first page: the standards, and worked examples to start from.
import { h } from "../base/dom.js";
import { printedName, t } from "../base/language.js";
import { caseLink, link } from "../base/links.js";
import { listOf } from "../base/service.js";
import { withTranslatedTitle } from "./examples.js";

const standardCard = ({ id, name, title, editions }) =>
  h("a.card", { href: link("standard", id) }, h("strong", name), h("span", title), h("small", editions.join(" · ")));

function exampleCard({ name, case: shipped }) {
  const theCase = withTranslatedTitle(shipped);
  return h(
    "a.card.example",
    { href: caseLink(theCase) },
    h("span", theCase.title ?? name),
    h("small", printedName(theCase.standard)),
  );
}

export async function homePage() {
  const [standards, examples] = await Promise.all([listOf("standards"), listOf("examples")]);
  const supporting = standards.filter((standard) => standard.partial);
  return h(
    "div.sheet.home",
    h("h1", t("Eurocode checks, traced to the clause")),
    h(
      "p.lead",
      t("Choose a check, type what you know, and read every step with its formula, clause and national value."),
    ),
    h("h2", t("Standards")),
    h("div.cards.leading", standards.filter((standard) => !standard.partial).map(standardCard)),
    h("h2", t("Worked examples")),
    h("div.cards", examples.map(exampleCard)),
    h("h2", t("Supporting standards")),
    h("p.muted", t("These are covered as far as the standards above rest on them.")),
    h("div.cards", supporting.map(standardCard)),
  );
}
