/** Renders formulas and charts for the build: one JSON request a line, one answer a line. */

import { createInterface } from "node:readline";
import { parseHTML } from "linkedom";
import { chartSvg } from "./js/figures/chart.js";
import { mathml } from "./js/figures/maths.js";

const STATIC_WIDTH = 460;
const { document } = parseHTML("<!doctype html><html></html>");

for await (const line of createInterface({ input: process.stdin })) {
  const { kind, source } = JSON.parse(line);
  try {
    const markup =
      kind === "tex"
        ? mathml(source)
        : chartSvg(JSON.parse(source), STATIC_WIDTH, document).outerHTML;
    console.log(JSON.stringify({ markup }));
  } catch (error) {
    console.log(JSON.stringify({ error: String(error) }));
  }
}
