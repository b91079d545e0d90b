/** Runs esbuild with the JSON options on standard input; prints each entry point's output file. */

import { json } from "node:stream/consumers";
import { build } from "esbuild";

const options = /** @type {import("esbuild").BuildOptions} */ (await json(process.stdin));
try {
  const { metafile } = await build({ ...options, metafile: true });
  const entries = Object.entries(metafile.outputs)
    .filter(([, output]) => output.entryPoint)
    .map(([file, output]) => [output.entryPoint, file]);
  console.log(JSON.stringify(Object.fromEntries(entries)));
} catch (error) {
  // esbuild prints the errors that it finds in the sources.
  if (!(error instanceof Error && "errors" in error)) throw error;
  process.exitCode = 1;
}
