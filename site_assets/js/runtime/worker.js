/** The worker that runs Python: it answers each request with `calc.bridge.handle`. */

import { loadPyodide } from "pyodide";
import { download, DownloadError } from "./download.js";
import { CORE_FILES, CORE_URL, packageFile, withDependencies } from "./files.js";

/** @typedef {import("pyodide").PyodideInterface} Pyodide */

const PROGRESS_INTERVAL_MS = 50;

/** @type {Set<string>} */
const loaded = new Set();
let lastReport = { stage: "", time: 0 };
let skipped = false;

/** @param {FromWorker} message */
function send(message) {
  postMessage(message);
}

/**
 * @param {RuntimeProgress["stage"]} stage
 * @param {number | null} fraction
 */
function report(stage, fraction = null) {
  const time = performance.now();
  const recent = stage === lastReport.stage && time - lastReport.time < PROGRESS_INTERVAL_MS;
  if (recent && fraction !== null) return;
  lastReport = { stage, time };
  send({ type: "progress", progress: { stage, fraction } });
}

/** @param {unknown} error */
function fail(error) {
  const kind = error instanceof DownloadError ? "download" : "crash";
  send({ type: "failure", kind, message: String(error) });
}

/**
 * Pyodide 0.27 avoids a crash in WebKit's garbage collector only when the platform names an iOS
 * device, but an iPad calls itself a Mac (https://github.com/pyodide/pyodide/issues/5670).
 */
function takeSafePathOnWebKit() {
  const agent = navigator.userAgent;
  if (agent.includes("AppleWebKit") && !agent.includes("Chrome/")) {
    Object.defineProperty(navigator, "platform", { value: "iPad" });
  }
}

/** Holds a lock for as long as the worker lives: the page has no other sign of its death. */
function announceLife() {
  const lock = `polybearing-worker-${Math.random()}`;
  navigator.locks
    ?.request(lock, () => new Promise(() => send({ type: "alive", lock })))
    .catch(() => {}); // Locks are refused where storage is blocked.
}

/** Describes the site's packages in the form of Pyodide's lock file. */
function lockFileURL() {
  const entries = Object.entries(RUNTIME.packages).map(([name, { path, install_dir }]) => [
    name.replaceAll("_", "-"),
    {
      name,
      file_name: `../${path}`,
      install_dir,
      depends: RUNTIME.packages[name].depends,
      imports: [],
      sha256: "00", // Required, but unused: `download` checks the length and unzipping the CRC.
    },
  ]);
  const lock = { info: RUNTIME.info, packages: Object.fromEntries(entries) };
  return URL.createObjectURL(new Blob([JSON.stringify(lock)]));
}

/** @param {import("./files.js").RuntimeFile[]} files */
async function fetchFiles(files) {
  const data = files.filter((file) => !file.url.endsWith(".js")); // Scripts come by `import`.
  await download(data, (fraction) => report("download", fraction));
  send({ type: "downloaded", urls: files.map((file) => file.url) });
  report("start");
}

/**
 * @param {Pyodide} pyodide
 * @param {string[]} names Packages whose files are downloaded.
 */
async function install(pyodide, names) {
  /** @type {string[]} */
  const errors = [];
  await pyodide.loadPackage(names, {
    checkIntegrity: false,
    messageCallback: () => {},
    errorCallback: (message) => errors.push(message),
  });
  if (errors.length) throw new Error(errors.join("\n"));
  for (const name of names) loaded.add(name);
}

async function start() {
  takeSafePathOnWebKit();
  const calc = packageFile("calc");
  const downloaded = fetchFiles([...CORE_FILES, calc]);
  const starting = import(`${CORE_URL}pyodide.asm.js`).then(
    () => loadPyodide({ indexURL: CORE_URL, lockFileURL: lockFileURL() }),
    (error) => Promise.reject(new DownloadError(String(error))),
  );
  starting.catch(() => {}); // A failed download is the better explanation, so it is awaited first.
  await downloaded;
  const pyodide = await starting;
  // A calculator imports a small part of the wheel, so reading it in place beats unpacking it.
  pyodide.FS.writeFile(
    "/lib/calc.zip",
    new Uint8Array(await (await fetch(calc.url)).arrayBuffer()),
  );
  pyodide.runPython("import sys; sys.path.insert(0, '/lib/calc.zip')");
  loaded.add("calc");
  return pyodide;
}

/**
 * @param {Pyodide} pyodide
 * @param {unknown} error
 * @returns {string} The package whose absence caused the error; any other error is thrown again.
 */
function missingPackage(pyodide, error) {
  if (error instanceof pyodide.ffi.PythonError && error.type === "ModuleNotFoundError") {
    const name = pyodide.runPython("import sys; sys.last_exc.name");
    if (Object.hasOwn(RUNTIME.packages, name) && !loaded.has(name)) return name;
  }
  throw error;
}

/**
 * @param {string} json
 * @returns {Promise<string | null>} The answer, or null if the page has lost interest.
 */
async function answer(json) {
  const pyodide = await ready;
  while (!skipped) {
    try {
      const handle = pyodide.runPython("from calc.bridge import handle; handle");
      report("solve");
      return handle(json, (/** @type {number} */ fraction) => report("solve", fraction));
    } catch (error) {
      const name = missingPackage(pyodide, error);
      const names = withDependencies(name).filter((each) => !loaded.has(each));
      await fetchFiles(names.map(packageFile));
      await install(pyodide, names);
      pyodide.runPython(`import ${name}`);
      await new Promise((resolve) => setTimeout(resolve)); // Let a waiting "skip" through.
    }
  }
  return null;
}

announceLife();
const ready = start();
ready.catch(fail);

addEventListener("message", (/** @type {MessageEvent<ToWorker>} */ { data }) => {
  skipped = data.type === "skip";
  if (data.type === "request") {
    answer(data.json).then((json) => send({ type: "answer", json }), fail);
  }
});
