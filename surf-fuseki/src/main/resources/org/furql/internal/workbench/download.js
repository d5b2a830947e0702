/** Fetches a whole result, and hands it to the browser to save. */

/** @import { Question } from "./protocol.js" */
/** @import { Lane } from "./server.js" */

import { element } from "./dom.js";
import { Failure } from "./server.js";

/**
 * @param {Lane} lane
 * @param {Question} question
 * @param {{interpretation: string, cut: number, format: string}} parameters
 * @returns {Promise<string | undefined>} how it went; nothing if it was cancelled
 */
export async function download(lane, question, parameters) {
  const file = await lane.ask("download", question, parameters, (response) => response.blob());
  if (!file || file instanceof Failure) {
    return file && `No download: ${file.message}`;
  }
  const name = `answers.${parameters.format}`;
  const href = URL.createObjectURL(file);
  Object.assign(element("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return `Downloaded ${name}`;
}
