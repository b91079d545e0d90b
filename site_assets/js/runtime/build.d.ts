/** Constants that the build fills in, and the messages between the page and its workers. */

/** Mirrors `Manifest` in `site_assets/runtime/layout.py`. */
declare const RUNTIME: {
  info: Record<string, string>;
  core: string;
  core_sizes: Record<string, number>;
  packages: Record<string, { path: string; size: number; depends: string[]; install_dir: string }>;
};

/** The file name of the bundled Python worker. */
declare const WORKER_FILE: string;

type RuntimeProgress = { stage: "download" | "start" | "solve"; fraction: number | null };

type FailureKind = "download" | "crash" | "file";

type ToWorker = { type: "request"; json: string } | { type: "skip" };

type FromWorker =
  | { type: "alive"; lock: string }
  | { type: "progress"; progress: RuntimeProgress }
  | { type: "downloaded"; urls: string[] }
  | { type: "answer"; json: string | null }
  | { type: "failure"; kind: FailureKind; message: string };
