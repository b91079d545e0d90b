/** The release that the build describes to the service worker, and the worker's messages. */

/** Written by `site_assets/offline.py`. Paths are relative to the site's root. */
declare const RELEASE: {
  /** Each file's hash, in the form of subresource integrity, and its size in bytes. */
  files: Record<string, [string, number]>;
  /** The scripts, styles and fonts that any page may need. */
  shell: string[];
};

type ReleaseFile = { url: string; integrity: string; size: number };

type ToServiceWorker = { type: "keep"; urls: string[]; script: string } | { type: "list" };
