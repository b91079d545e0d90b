/** The working on paper, in Word and in LaTeX. */

import { all, copy, one } from "../dom.js";

/** @param {HTMLElement} form */
function steps(form) {
  return all(form, ".steps > li").map((step) => ({
    label: (step.firstElementChild?.textContent ?? "").trim(),
    tex: all(step, ".tex")
      .map((piece) => (piece.dataset.tex ?? "").replace("\\displaystyle ", ""))
      .join(" "),
  }));
}

/** @param {string} text */
function texText(text) {
  return text.replace(/[%&#_$]/g, "\\$&");
}

/** @param {HTMLElement} form */
export function copyLatex(form) {
  return copy(
    steps(form)
      .map(({ label, tex }) => `${texText(label)}:\n\\[ ${tex} \\]\n`)
      .join("\n"),
  );
}

/**
 * Word turns MathML into its own equations. The rich flavour has a paragraph for each step; the
 * plain one, for "Keep Text Only", is a single equation with a row for each.
 * @param {HTMLElement} form
 */
export async function copyForWord(form) {
  const { mathml } = await import("../figures/maths.js");
  const working = steps(form);
  const rich = working.map(({ label, tex }) => {
    const heading = Object.assign(document.createElement("p"), { textContent: `${label}:` });
    return `${heading.outerHTML}<p>${mathml(`\\displaystyle ${tex}`, true)}</p>`;
  });
  const rows = working.map(({ tex }) => `\\displaystyle ${tex}`).join(" \\\\ ");
  return copy(mathml(`\\begin{array}{l} ${rows} \\end{array}`, true), rich.join(""));
}

/**
 * Prints this form alone, as a report.
 * @param {HTMLElement} form
 * @param {string} link
 */
export function printReport(form, link) {
  const anchor = Object.assign(document.createElement("a"), {
    href: link,
    textContent: link.split("#")[0],
  });
  one(form, ".calc-sources li:last-child").append(" ", anchor);
  form.classList.add("calc-printed");
  const restore = () => {
    form.classList.remove("calc-printed");
    anchor.remove();
  };
  window.addEventListener("afterprint", restore, { once: true });
  window.print();
}
