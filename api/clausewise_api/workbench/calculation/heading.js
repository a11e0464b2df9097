// The head of a calculation: its title, annex, edition and targets, and the ways to keep or share it.
import { fill, freshId, h } from "../base/dom.js";
import { t } from "../base/language.js";
import { caseLink, link, ruleLink } from "../base/links.js";
import { get, post } from "../base/service.js";
import { failure, labelled, loading, select, toast } from "../base/widgets.js";
import { download, fileName } from "./files.js";

const attempt = (action) => () => action().catch((error) => toast(failure(error)));

function downloads(calculation) {
  const entry = (text, extension, address, query) => {
    const onclick = attempt(async () => {
      menu.open = false;
      toast(loading());
      const name = fileName(calculation.case, extension);
      await download(name, address, { body: calculation.case, query });
      toast(t("Downloaded {name}", { name }));
    });
    return h("button", { onclick }, text, h("small", `.${extension}`));
  };
  const sheet = (text, format) => entry(text, format, "report", { format });
  const menu = h(
    "details.menu",
    {
      onkeydown: (event) => event.key === "Escape" && ((menu.open = false), menu.firstChild.focus()),
      onfocusout: (event) => event.relatedTarget && !menu.contains(event.relatedTarget) && (menu.open = false),
    },
    h("summary.button", t("Download")),
    h(
      "div",
      sheet(t("Sheet as PDF"), "pdf"),
      sheet(t("Sheet for Word"), "docx"),
      sheet(t("Workbook with live formulas"), "xlsx"),
      sheet(t("Sheet as a web page"), "html"),
      entry(t("Case file"), "yaml", "case/yaml"),
    ),
  );
  return menu;
}

async function share(calculation) {
  const address = new URL(caseLink(calculation.case), location.href).href;
  try {
    await navigator.clipboard.writeText(address);
    toast(t("The link is copied. It holds the whole case."));
  } catch {
    // Browsers allow the clipboard only to pages on HTTPS or on localhost.
    const input = h("input", { readonly: true, value: address });
    toast(labelled(t("Copy this link"), input));
    input.select();
  }
}

async function save(calculation) {
  const { id } = await post("calculations", calculation.case);
  toast(t("Saved."), " ", h("a", { href: link("saved", id) }, t("Open the saved calculation")));
}

function targetAdder(calculation) {
  const options = h("datalist", { id: freshId() });
  const input = h("input.adder", {
    list: options.id,
    placeholder: `+ ${t("Add a check or value")}`,
    "aria-label": t("Add a check or value"),
  });
  let timer;
  async function suggest() {
    const q = input.value.trim();
    const { hits } = q ? await get("search", { q, standard: calculation.case.standard }) : { hits: [] };
    fill(
      options,
      hits.filter((hit) => hit.id).map((hit) => h("option", { value: hit.id }, hit.title)),
    );
  }
  async function add() {
    const targets = [...calculation.case.targets, input.value.trim()];
    await post("inputs", { ...calculation.case, inputs: {}, targets });
    input.value = "";
    calculation.change({ targets });
  }
  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(attempt(suggest), 200);
  });
  input.addEventListener("change", () => input.value.trim() && attempt(add)());
  return [input, options];
}

export function heading(calculation, standard, annexes) {
  const theCase = calculation.case;
  const name = h("h1.unseen");
  const title = h("input.title", {
    value: theCase.title,
    "aria-label": t("Title"),
    oninput: () => calculation.change({ title: title.value }),
  });
  const chips = h("span.chips");
  const chooser = (key, options, chosen) => {
    const known = options.some(([value]) => value === chosen) ? options : [...options, [chosen, chosen]];
    return select({ onchange: (event) => calculation.change({ [key]: event.target.value }) }, known, chosen);
  };

  function update() {
    const { targets } = calculation.form;
    const without = (id) => () => calculation.change({ targets: theCase.targets.filter((other) => other !== id) });
    const chip = ({ id, title: text }) =>
      h(
        "span.chip",
        h("a", { href: ruleLink(theCase, id), title: text }, id),
        targets.length > 1 && h("button.icon", { "aria-label": t("Remove {id}", { id }), onclick: without(id) }, "×"),
      );
    title.placeholder = targets[0].title;
    name.textContent = theCase.title || targets[0].title;
    fill(chips, targets.map(chip), theCase.overlay && h("span.tag", { "data-kind": "overlay" }, t("with own rules")));
  }

  const element = h(
    "div.case-head",
    h(
      "div.grow",
      h("p.crumbs", h("a", { href: link("standard", standard.id) }, `${standard.name} · ${standard.title}`)),
      name,
      title,
    ),
    h(
      "div.toolbar",
      labelled(
        t("Annex"),
        chooser(
          "annex",
          annexes.map((annex) => [annex.code, `${annex.code} · ${annex.title}`]),
          theCase.annex ?? "EN",
        ),
      ),
      standard.editions.length > 1 &&
        labelled(
          t("Edition"),
          chooser(
            "edition",
            standard.editions.map((own) => [own, own]),
            theCase.edition ?? standard.editions.at(-1),
          ),
        ),
      h("button", { onclick: () => share(calculation) }, t("Share")),
      downloads(calculation),
      h("button.primary", { onclick: attempt(() => save(calculation)) }, t("Save")),
    ),
    h("div.chips", chips, targetAdder(calculation)),
  );
  return { element, update };
}
