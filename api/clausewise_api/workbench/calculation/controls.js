// The control for one value: a text box with its unit, or a choice.
import { freshId, h } from "../base/dom.js";
import { shown, t, unitText } from "../base/language.js";
import { select } from "../base/widgets.js";

function optionsOf(field) {
  if (field.kind === "choice") {
    const titles = field.choice_titles ?? {};
    const text = (choice) =>
      !titles[choice] ? choice : /^[a-z-]{3,}$/.test(choice) ? titles[choice] : `${choice}: ${titles[choice]}`;
    return field.choices.map((choice) => [choice, text(choice)]);
  }
  if (field.kind === "requirement")
    return [
      ["true", t("confirmed")],
      ["false", t("not met")],
    ];
  return field.kind === "boolean"
    ? [
        ["true", t("yes")],
        ["false", t("no")],
      ]
    : null;
}

const textOf = (value) => (typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? ""));

function choiceControl(field, options, onchange) {
  const input = select({ id: freshId(), onchange: () => onchange(input.value) }, [["", ""], ...options]);
  return {
    input,
    element: h("div.control", input),
    show(value, standIn) {
      const text = textOf(value);
      const title = options.find(([option]) => option === String(standIn))?.[1];
      input.options[0].textContent = title ? `(${title})` : field.kind === "requirement" ? t("to confirm") : "—";
      // A case file may spell a choice differently. It is added as an option, and the service decides if it is valid.
      if (![...input.options].some((option) => option.value === text)) input.append(h("option", { value: text }, text));
      input.value = text;
      input.classList.toggle("unset", !text);
    },
  };
}

function textControl(field, onchange) {
  const names =
    field.names &&
    h(
      "datalist",
      { id: freshId() },
      Object.keys(field.names).map((value) => h("option", { value })),
    );
  const input = h("input", { id: freshId(), type: "text", autocomplete: "off", spellcheck: "false", list: names?.id });
  const unit = h("span.unit", unitText(field.unit));
  // The field's unit is hidden once the user types a unit, as in "1.2 m".
  const markUnit = () => (unit.hidden = /[^\d\s.,'’+\-−eE]/.test(input.value));
  input.addEventListener("input", () => {
    markUnit();
    onchange(input.value.trim());
  });
  return {
    input,
    element: h("div.control", input, unit, names),
    show(value, standIn) {
      const text = textOf(value);
      const bare =
        field.unit && text.endsWith(` ${field.unit}`) && field.unit !== "any"
          ? text.slice(0, -field.unit.length - 1)
          : text;
      if (input.value.trim() !== text) input.value = bare;
      input.placeholder = standIn == null ? "" : shown(standIn);
      markUnit();
    },
  };
}

/** `show(value, standIn)` sets the value. `standIn` is the default or derived value, shown while it is empty. */
export function control(field, onchange) {
  const options = optionsOf(field);
  return options ? choiceControl(field, options, onchange) : textControl(field, onchange);
}
