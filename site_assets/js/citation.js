/** Completes a reference with the page's real address and today's date. */

import { all } from "./dom.js";

/**
 * @param {HTMLElement} block
 * @param {string} [link] The link to cite, if it is more than the page's own.
 */
export function completeCitation(block, link) {
  const today = new Date();
  /** @type {Record<string, string>} */
  const dates = {
    dotted: today.toLocaleDateString("uk", { day: "2-digit", month: "2-digit", year: "numeric" }),
    spelled: today.toLocaleDateString("en-US", { dateStyle: "long" }),
  };
  dates.iso = dates.dotted.split(".").reverse().join("-");
  for (const place of all(block, "[data-cite-date]")) {
    place.textContent = dates[place.dataset.citeDate ?? ""];
  }
  for (const place of all(block, "[data-cite-url]")) {
    place.textContent = link ?? new URL(place.dataset.citeUrl ?? "", location.href).href;
  }
}
