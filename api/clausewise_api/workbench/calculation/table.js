// Checks every row of a force table, and opens any row as a calculation of its own.
import { fill, h } from "../base/dom.js";
import { quantity, shown, t } from "../base/language.js";
import { caseLink } from "../base/links.js";
import { post } from "../base/service.js";
import { prose } from "../base/symbols.js";
import { badge, bar, failure, fillLater, labelled, notice, statusText, table, toast } from "../base/widgets.js";
import { download, fileName } from "./files.js";
import { mappingEditor } from "./mapping.js";

const [SHOWN_ROWS, SHOWN_ENVELOPES] = [15, 200];
// The files are kept outside the page, so that they are still chosen when the user comes back from a row.
const files = {};

const messages = (remarks) => remarks.map((remark) => remark.message);

function upload(theCase) {
  const body = new FormData();
  body.append("case", JSON.stringify(theCase));
  for (const [part, file] of Object.entries(files)) if (file) body.append(part, file);
  return body;
}

/** The case without the typed values that a column supplies too, and the service's description of the columns. */
async function bound({ case: whole, fields }) {
  const ask = (theCase) => post("table", upload(theCase), { query: { answer: "columns" } });
  const first = await ask(whole);
  const twice = new Set(
    first.problems.filter((problem) => problem.code === "ambiguous").map((problem) => problem.name),
  );
  const displaced = fields.filter(({ id, symbol }) => twice.has(id) || twice.has(symbol)).map((field) => field.id);
  if (!displaced.length) return { theCase: whole, described: first };
  const without = (ids) => ({
    ...whole,
    inputs: Object.fromEntries(Object.entries(whole.inputs).filter(([id]) => !ids.includes(id))),
  });
  const second = await ask(without(displaced));
  // An input of the same symbol in another topic keeps its value, if no column supplies it.
  const fed = displaced.filter((id) => second.bindings.some((binding) => binding.input === id));
  return { theCase: without(fed), described: fed.length === displaced.length ? second : await ask(without(fed)) };
}

function outcome(checked, targets, open, save) {
  const rowButton = (row) => row && h("button.link", { onclick: () => open(row) }, t("Row {row}", { row }));
  const verdictCell = (own, ...more) => own && h("div.beside", bar(own), own.status && badge(own.status), more);
  const target = ({ id, title }) => {
    const own = checked.results[id];
    const ends = [own.min, own.max].filter(Boolean);
    return own.counts
      ? [prose(title), verdictCell(own), own.counts.fail, rowButton(own.row)]
      : [
          prose(title),
          ends.map((end) => quantity(end.value, own.unit)).join(" … "),
          "",
          ends.map((end) => [rowButton(end.row), " "]),
        ];
  };
  const checks = targets.filter(({ id }) => checked.results[id].counts);
  const usage = (cells, { id }) => bar({ status: cells[id], utilisation: cells[`${id} utilisation`] });
  const labels = checked.columns.map((column) => column.label).slice(0, 10);
  const worst = ({ row, cells }) => [
    rowButton(row),
    ...checks.map((check) => usage(cells, check)),
    ...labels.map((label) => h("span.whole", String(cells[label] ?? ""))),
  ];
  const envelope = ({ key, results }) => [
    Object.values(key).join(" / "),
    ...checks.map(({ id }) => verdictCell(results[id], rowButton(results[id]?.row))),
  ];
  const counts = Object.entries(checked.counts)
    .filter(([, count]) => count)
    .map(([status, count]) => `${statusText(status)}: ${count}`);
  const status = checked.counts.refused ? "refused" : checked.status;
  return [
    h(
      "div.solution",
      h(
        "div.grow",
        h("strong", t("Rows: {count}", { count: checked.rows })),
        " ",
        status && badge(status),
        h("small", counts.join(" · ")),
      ),
      ["xlsx", "csv"].map((format) => h("button", { onclick: () => save(format) }, t("Download"), ` .${format}`)),
      checked.worst.length > 0 &&
        h("button.primary", { onclick: () => open(checked.worst[0].row) }, t("Open the worst row")),
    ),
    notice(
      "error",
      t("Refused rows"),
      checked.problems.map((problem) => `${t("Row {row}", { row: problem.row })}: ${problem.message}`),
    ),
    notice("warning", t("Warnings"), messages(checked.warnings)),
    notice("warning", t("Assumptions"), messages(checked.assumptions)),
    notice("confirm", t("A person must confirm"), messages(checked.to_confirm)),
    table(["", t("Worst"), t("Rows that fail"), ""], targets.map(target)),
    checked.worst.length > 0 && [
      h("h3", t("The worst rows")),
      table(
        ["", ...checks.map((check) => prose(check.title)), ...labels],
        checked.worst.slice(0, SHOWN_ROWS).map(worst),
      ),
    ],
    checked.envelopes.length > 0 && [
      h(
        "h3",
        t("Envelopes"),
        " ",
        checked.envelopes.length > SHOWN_ENVELOPES && h("small", t("the first {count}", { count: SHOWN_ENVELOPES })),
      ),
      table(
        ["", ...checks.map((check) => prose(check.title))],
        checked.envelopes.slice(0, SHOWN_ENVELOPES).map(envelope),
      ),
    ],
  ];
}

export function tablePanel(calculation) {
  const [setup, answer] = [h("div"), h("div")];
  const added = new Set();

  async function check(theCase) {
    const body = upload(theCase);
    const refused = (error) => toast(failure(error));
    const open = (row) =>
      post("table", body, { query: { answer: "case", row } }).then((own) => location.assign(caseLink(own)), refused);
    const save = (format) =>
      download(fileName(calculation.case, format), "table", { body, query: { answer: format } }).catch(refused);
    return outcome(await post("table", body), calculation.form.targets, open, save);
  }

  async function describe() {
    if (!files.table)
      return h("p.empty", t("Each row is checked with the inputs on the form and the columns that you choose."));
    const { theCase, described } = await bound(calculation);
    const labels = described.columns.map((column) => column.label);
    const firstRows = described.first_rows.slice(0, 4).map((cells) => labels.map((label) => shown(cells[label])));
    return [
      h("h3", [files.table.name, files.join?.name].filter(Boolean).join(" + ")),
      table(labels, firstRows),
      h("h3", t("Columns and inputs")),
      mappingEditor(calculation, { ...described, added }),
      notice("error", t("To correct"), messages(described.problems.filter((problem) => problem.name !== "columns"))),
      notice("warning", t("Warnings"), messages(described.warnings)),
      h(
        "p",
        h("button.primary", { onclick: () => fillLater(fill(answer), () => check(theCase)) }, t("Check every row")),
      ),
    ];
  }

  /** Disables the button and clears the outcome, since the case or the files have changed. */
  function retire() {
    setup.querySelector(".primary")?.setAttribute("disabled", "");
    fillLater(answer, async () => null);
  }

  async function update() {
    const focused = setup.contains(document.activeElement) && document.activeElement.name;
    retire();
    await fillLater(setup, describe);
    if (focused && document.activeElement === document.body)
      setup.querySelector(`[name="${CSS.escape(focused)}"]`)?.focus();
  }

  function chooser(text, part) {
    const input = h("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xls,.ods,.parquet" });
    if (files[part]) {
      const kept = new DataTransfer();
      kept.items.add(files[part]);
      input.files = kept.files;
    }
    input.addEventListener("change", () => {
      [files[part]] = input.files;
      update();
    });
    return labelled(text, input);
  }

  const choosers = h(
    "div.toolbar",
    chooser(t("Forces: CSV, Excel, ods or Parquet"), "table"),
    chooser(t("Properties per member, if any"), "join"),
  );
  calculation.addEventListener("stale", retire);
  return { title: t("Table"), element: h("div", choosers, setup, answer), update, worksWithoutResult: true };
}
