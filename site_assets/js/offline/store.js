/**
 * The offline copy of the site. A file is stored under its address and its hash, and only if its
 * content has that hash, so nothing from another release, or from a captive portal, gets in.
 */

/** The service worker lies at the site's root, and every other script in `assets/js/`. */
export const ROOT =
  "clients" in globalThis
    ? new URL("./", location.href).href
    : new URL("../../", import.meta.url).href;

/** Present in the store once the reader has asked for the whole handbook. */
export const WHOLE = `${ROOT}?whole`;

const PARALLEL_DOWNLOADS = 4;

export function openStore() {
  return caches.open(`polybearing ${ROOT}`);
}

/** @param {ReleaseFile} file */
export function keyOf({ url, integrity }) {
  return `${url}?${encodeURIComponent(integrity)}`;
}

export async function storedKeys() {
  return (await (await openStore()).keys()).map((request) => request.url);
}

/** @param {ReleaseFile[]} files */
export async function missing(files) {
  const keys = new Set(await storedKeys());
  return files.filter((file) => !keys.has(keyOf(file)));
}

/**
 * Downloads those of the files that are not stored yet. Stops at the first failure.
 * @param {ReleaseFile[]} files
 * @param {(file: ReleaseFile) => void} [onStored]
 */
export async function keep(files, onStored) {
  const store = await openStore();
  const queue = await missing(files);

  async function work() {
    for (let file = queue.shift(); file; file = queue.shift()) {
      try {
        await store.put(keyOf(file), await verified(file));
      } catch (error) {
        queue.length = 0;
        throw error;
      }
      onStored?.(file);
    }
  }

  const outcomes = await Promise.allSettled(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
}

/**
 * The browser's own cache usually has the file already, but may have that of an older release.
 * @param {ReleaseFile} file
 */
function verified({ url, integrity }) {
  return fetch(url, { integrity, cache: "force-cache" }).catch(() =>
    fetch(url, { integrity, cache: "reload" }),
  );
}
