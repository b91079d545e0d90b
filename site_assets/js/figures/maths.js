/** LaTeX as MathML, for the build and the page alike. */

import temml from "temml";

/**
 * @param {string} tex
 * @param {boolean} [standalone] With the XML namespace and unbroken, as Word wants it.
 * @returns {string}
 */
export function mathml(tex, standalone = false) {
  return temml.renderToString(tex, {
    throwOnError: true,
    xml: standalone,
    wrap: standalone ? "none" : "tex",
  });
}
