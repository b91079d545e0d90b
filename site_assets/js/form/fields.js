/** A form's controls as a record of typed text. Reading the numbers is left to Python. */

import { all, one, unfold } from "../dom.js";

/** @typedef {Record<string, string>} Inputs */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

export class Fields {
  /** @param {HTMLElement} form */
  constructor(form) {
    this.form = form;
    /** @type {Map<string, {row: HTMLElement, control: Control, initial: string}>} */
    this.fields = new Map();
    for (const row of all(form, "[data-field]")) {
      const control = /** @type {Control} */ (one(row, "[name]"));
      const initial =
        control instanceof HTMLSelectElement
          ? /** @type {HTMLOptionElement} */ (one(control, "[selected]")).value
          : control.defaultValue;
      this.fields.set(control.name, { row, control, initial });
    }
    /** What a link gave for fields that do not exist; Python will name them. @type {Inputs} */
    this.strangers = {};
  }

  /** Whether every field holds its default. */
  get untouched() {
    const changed = [...this.fields.values()].some(
      ({ control, initial }) => control.value !== initial,
    );
    return !changed && !Object.keys(this.strangers).length;
  }

  /**
   * All that shapes the result, and anything else that was changed.
   * @returns {Inputs}
   */
  read() {
    const inputs = { ...this.strangers };
    for (const [name, { row, control, initial }] of this.fields) {
      if (control.value !== initial) inputs[name] = control.value;
      else if (!row.hidden && "stated" in row.dataset)
        inputs[name] = control.dataset.default ?? initial;
    }
    return inputs;
  }

  /**
   * Fills the form; an omitted field takes its default.
   * @param {Inputs} inputs
   */
  write(inputs) {
    this.strangers = Object.fromEntries(
      Object.entries(inputs).filter(([name]) => !this.fields.has(name)),
    );
    for (const [name, { control, initial }] of this.fields) {
      let text = inputs[name] ?? initial;
      if (
        "default" in control.dataset &&
        document.documentElement.lang !== "en" &&
        /^[^.,]*\d\.\d[^.,]*$/.test(text)
      ) {
        text = text.replace(".", ",");
      }
      if (
        control instanceof HTMLSelectElement &&
        ![...control.options].some((o) => o.value === text)
      ) {
        control.add(new Option(text, text));
      }
      control.value = text;
    }
    this.showRelevant();
    for (const { row, control, initial } of this.fields.values()) {
      if (control.value !== initial && !row.hidden) unfold(row);
    }
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  set(name, text) {
    const field = this.fields.get(name);
    if (field) field.control.value = text;
  }

  /** @param {string} name */
  get(name) {
    return this.fields.get(name)?.control.value ?? "";
  }

  /** Shows the fields that the present choices call for. */
  showRelevant() {
    for (const { row } of this.fields.values()) {
      const conditions = Object.entries(JSON.parse(row.dataset.when ?? "{}"));
      const refused = Boolean(row.querySelector("[aria-invalid]"));
      row.hidden =
        !refused && !conditions.every(([name, options]) => options.includes(this.get(name)));
    }
  }

  /**
   * Puts each problem beside its field, or above the result if it has none.
   * @param {{field: string, html: string}[]} problems Escaped by Python.
   */
  showProblems(problems) {
    const general = one(this.form, ".calc-problems");
    for (const place of [general, ...all(this.form, ".calc-error")]) place.replaceChildren();
    for (const { control } of this.fields.values()) control.removeAttribute("aria-invalid");
    for (const { field, html } of problems) {
      const found = this.fields.get(field);
      const beside = found?.row.querySelector(".calc-error");
      (beside ?? general).insertAdjacentHTML("beforeend", `<p>${html}</p>`);
      if (found && beside) {
        found.control.setAttribute("aria-invalid", "true");
        unfold(found.row);
      }
    }
    this.showRelevant();
  }
}
