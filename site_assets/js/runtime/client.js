/** The page's side of the Python worker: a queue of requests, with progress and cancelling. */

/**
 * @typedef {object} Job
 * @property {string} json
 * @property {(answer: any) => void} resolve
 * @property {(error: Error) => void} reject
 * @property {AbortSignal} [signal]
 * @property {(progress: RuntimeProgress) => void} [onProgress]
 */

/** How long a cancelled calculation may run on. One that ends in time saves a restart. */
const GRACE_MS = 400;

export class RuntimeFailure extends Error {
  /**
   * @param {FailureKind} kind
   * @param {string} message Technical detail, not meant for the reader.
   */
  constructor(kind, message) {
    super(message);
    this.name = "RuntimeFailure";
    this.kind = kind;
  }
}

/** Fires `done`, with the addresses as its detail, when the worker has downloaded files. */
export const downloads = new EventTarget();

/** @type {Job[]} */
const queue = [];
/** @type {Job | null} */
let running = null;
/** @type {Worker | null} */
let worker = null;
/** What the worker is doing, or null when it is idle. @type {RuntimeProgress | null} */
let progress = null;
let graceTimer = 0;

/**
 * Sends a message to `calc.bridge.handle`. Requests are served in order.
 *
 * Rejects with an `AbortError` as soon as the signal aborts, or with a `RuntimeFailure`, after
 * which the next request starts a new worker.
 * @param {object} message
 * @param {Pick<Job, "signal" | "onProgress">} [options]
 * @returns {Promise<any>}
 */
export function request(message, { signal, onProgress } = {}) {
  return new Promise((resolve, reject) => {
    if (location.protocol === "file:") {
      throw new RuntimeFailure("file", "A page opened as a file cannot start a worker.");
    }
    if (signal?.aborted) throw cancellation();
    const job = { json: JSON.stringify(message), resolve, reject, signal, onProgress };
    signal?.addEventListener("abort", () => cancel(job), { once: true });
    queue.push(job);
    if (progress && progress.stage !== "solve") onProgress?.(progress);
    advance();
  });
}

function cancellation() {
  return new DOMException("The calculation was cancelled.", "AbortError");
}

/** @param {Job} job */
function cancel(job) {
  job.reject(cancellation());
  if (queue.includes(job)) queue.splice(queue.indexOf(job), 1);
  if (job === running) {
    send({ type: "skip" });
    watchCancelled();
  }
}

/** Counts the grace only while Python solves: loading is useful to the next request too. */
function watchCancelled() {
  if (running?.signal?.aborted && progress?.stage === "solve") {
    graceTimer ||= window.setTimeout(restart, GRACE_MS);
  } else {
    clearTimeout(graceTimer);
    graceTimer = 0;
  }
}

/** @param {ToWorker} message */
function send(message) {
  worker ??= startWorker();
  worker.postMessage(message);
}

function advance() {
  if (running) return;
  running = queue.shift() ?? null;
  if (running) send({ type: "request", json: running.json });
}

function release() {
  running = progress = null;
  watchCancelled();
}

function stopWorker() {
  worker?.terminate();
  worker = null;
  release();
}

function restart() {
  stopWorker();
  worker = startWorker();
  advance();
}

/**
 * @param {FailureKind} kind
 * @param {string} message
 */
function fail(kind, message) {
  running?.reject(new RuntimeFailure(kind, message));
  stopWorker();
  advance();
}

function startWorker() {
  const started = new Worker(new URL(WORKER_FILE, import.meta.url), { type: "module" });
  progress = { stage: "download", fraction: null };
  started.addEventListener("message", ({ data }) => {
    if (started === worker) receive(data);
  });
  started.addEventListener("error", (event) => {
    event.preventDefault();
    if (started !== worker) return;
    // A script that could not be fetched gives a bare event; one that threw gives a message.
    if (event.message) fail("crash", event.message);
    else fail("download", `${WORKER_FILE} could not be loaded.`);
  });
  return started;
}

/** @param {FromWorker} message */
function receive(message) {
  switch (message.type) {
    case "alive": {
      const holder = worker;
      navigator.locks.request(message.lock, () => {
        if (holder === worker) fail("crash", "The worker has stopped.");
      });
      break;
    }
    case "progress": {
      progress = message.progress;
      watchCancelled();
      // Those in the queue wait for the same download and start, but not for the same solve.
      for (const job of progress.stage === "solve" ? [running] : [running, ...queue]) {
        if (!job?.signal?.aborted) job?.onProgress?.(message.progress);
      }
      break;
    }
    case "downloaded":
      downloads.dispatchEvent(new CustomEvent("done", { detail: message.urls }));
      break;
    case "answer":
      try {
        running?.resolve(JSON.parse(message.json ?? "null"));
      } catch (error) {
        running?.reject(new RuntimeFailure("crash", String(error)));
      }
      release();
      advance();
      break;
    case "failure":
      fail(message.kind, message.message);
  }
}
