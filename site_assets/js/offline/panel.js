/** The button that saves the whole handbook. Its markup and texts come from the build. */

import { keep, missing, openStore, WHOLE } from "./store.js";

/** @param {ReleaseFile[]} files */
function sizeOf(files) {
  return files.reduce((sum, file) => sum + file.size, 0);
}

/** @param {number} bytes */
function megabytes(bytes) {
  const format = new Intl.NumberFormat(document.documentElement.lang, {
    style: "unit",
    unit: "megabyte",
    maximumFractionDigits: 1,
  });
  return format.format(Math.max(bytes / 1e6, bytes && 0.1)).replace(" ", "\u00a0");
}

/** @returns {Promise<ReleaseFile[]>} Every file of the service worker's release. */
async function listRelease() {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  active?.postMessage({ type: "list" }, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
}

/**
 * @param {HTMLElement} panel
 * @param {Promise<ServiceWorkerRegistration | undefined>} registered
 */
export async function mountPanel(panel, registered) {
  const status = /** @type {HTMLElement} */ (panel.querySelector("[role=status]"));
  const button = /** @type {HTMLButtonElement} */ (panel.querySelector("button"));
  const bar = /** @type {HTMLProgressElement} */ (panel.querySelector("progress"));
  /** @type {Record<string, string>} */
  const texts = JSON.parse(panel.dataset.texts ?? "{}");

  /**
   * @param {"unavailable" | "ready" | "saving" | "saved" | "failed" | "full"} state
   * @param {ReleaseFile[]} files
   * @param {ReleaseFile[]} rest
   */
  function show(state, files = [], rest = []) {
    panel.dataset.offline = state;
    status.textContent = texts[state]
      .replace("{total}", megabytes(sizeOf(files)))
      .replace("{rest}", megabytes(sizeOf(rest)));
    button.textContent = state === "failed" || state === "full" ? texts.retry : texts.save;
    button.disabled = state === "unavailable" || state === "saving" || state === "saved";
    bar.hidden = state !== "saving";
    bar.max = sizeOf(files);
    bar.value = sizeOf(files) - sizeOf(rest);
  }

  async function refresh() {
    const files = await listRelease();
    const rest = await missing(files);
    if (panel.dataset.offline !== "saving") show(rest.length ? "ready" : "saved", files, rest);
  }

  async function save() {
    button.disabled = true;
    const files = await listRelease();
    show("saving", files, await missing(files));
    try {
      await keep(files, (file) => (bar.value += file.size));
      await (await openStore()).put(WHOLE, new Response());
      show("saved", files);
      navigator.storage?.persist?.();
    } catch (error) {
      const full = error instanceof DOMException && error.name === "QuotaExceededError";
      show(full ? "full" : "failed", files, await missing(files));
    }
  }

  const registration = await registered;
  if (!registration) return show("unavailable");
  registration.installing?.addEventListener("statechange", () => {
    if (!registration.installing && !registration.waiting && !registration.active) {
      show("unavailable");
    }
  });
  button.addEventListener("click", save);
  navigator.serviceWorker.addEventListener("controllerchange", refresh);
  await refresh();
}
