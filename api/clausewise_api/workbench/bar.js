// The bar at the top: navigation, search and language.
import { fill, h } from "./base/dom.js";
import { language, marked, setLanguage, t, word } from "./base/language.js";
import { link, route } from "./base/links.js";
import { openCaseFile } from "./calculation/files.js";

addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.target.closest("input, select, textarea, dialog")) {
    event.preventDefault();
    document.getElementById("search").focus();
  }
});

function searchForm() {
  const input = h("input", {
    id: "search",
    type: "search",
    maxlength: 200,
    autocomplete: "off",
    "aria-label": t("Search"),
    placeholder: t("Search rules, clauses and checks"),
  });
  let timer;
  function search() {
    clearTimeout(timer);
    const words = input.value.trim();
    if (!words) return;
    // Further typing replaces the search in the history, so that Back does not undo it letter by letter.
    if (route(location.hash).name === "search") location.replace(link("search", words));
    else location.assign(link("search", words));
  }
  const oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(search, 300);
  };
  const onsubmit = (event) => {
    event.preventDefault();
    search();
  };
  return h("form", { role: "search", oninput, onsubmit }, input, h("kbd", { "aria-hidden": "true" }, "/"));
}

export function drawBar(bar, main, redraw) {
  // Each language is named in that language, so that a reader who knows only one can find it.
  const languageButton = (code, short, name) => {
    const onclick = () => {
      setLanguage(code);
      redraw();
      bar.querySelector(`[lang=${code}]`).focus();
    };
    return h(
      "button",
      { lang: code, "aria-label": word(name, code), "aria-pressed": String(language() === code), onclick },
      word(short, code),
    );
  };
  fill(
    bar,
    h("button.skip", { onclick: () => main.focus() }, t("Skip to the content")),
    h("a.brand", { href: "#/" }, h("img", { src: "workbench/icon.svg", alt: "" }), "clausewise"),
    h(
      "nav",
      h("a", { href: "#/" }, t("Standards")),
      h("a", { href: link("saved") }, t("Saved")),
      h("button", { onclick: openCaseFile }, t("Open a file")),
      h("a", { href: "docs" }, "API"),
    ),
    searchForm(),
    h("div.segments", languageButton("en", "EN", "English"), languageButton("uk", marked("UKR"), marked("Ukrainian"))),
  );
}
