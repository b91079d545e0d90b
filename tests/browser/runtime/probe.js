import { request } from "../../../site_assets/js/runtime/client.js";

/** Sends a request, aborting it at the first report of the stage `abortAt`; never rejects. */
window.ask = async (message, { abortAt, abortAtOnce } = {}) => {
  const controller = new AbortController();
  const reports = [];
  const onProgress = (progress) => {
    reports.push(progress);
    if (progress.stage === abortAt) controller.abort();
  };
  const answer = request(message, { signal: controller.signal, onProgress });
  if (abortAtOnce) controller.abort();
  try {
    return { ...(await answer), reports };
  } catch (error) {
    return { error: error.kind ?? error.name, message: error.message, reports };
  }
};
