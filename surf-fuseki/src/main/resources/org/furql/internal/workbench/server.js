/** Calls the workbench's routes. */

/** @import { Place } from "./protocol.js" */

/** The page's own URL may hold a password, which `fetch` refuses and the module's URL may inherit. */
const ROUTES = new URL("internal/", import.meta.url);
ROUTES.username = ROUTES.password = "";

/** The server's refusal, or the lack of any answer. */
export class Failure extends Error {
  /**
   * @param {string} message
   * @param {Place} [place] of the fault in the query
   */
  constructor(message, place) {
    super(message);
    this.place = place;
  }
}

/** Requests of which only the latest matters: each cancels the one before it, on the server too. */
export class Lane {
  /** @type {AbortController | undefined} */
  #current;

  constructor() {
    addEventListener("pagehide", () => this.cancel());
  }

  get busy() {
    return this.#current !== undefined;
  }

  cancel() {
    this.#current?.abort();
    this.#current = undefined;
  }

  /**
   * @template T
   * @param {string} route
   * @param {string} query
   * @param {Record<string, string | number>} parameters
   * @param {(response: Response) => Promise<T>} read
   * @returns {Promise<T | Failure | undefined>} nothing if it was cancelled
   */
  async ask(route, query, parameters = {}, read = (response) => response.json()) {
    this.cancel();
    const request = (this.#current = new AbortController());
    const run = crypto.getRandomValues(new Uint32Array(4)).join("-");
    request.signal.onabort = () => navigator.sendBeacon(address("cancel", { run }));
    let outcome;
    try {
      const options = { method: "POST", body: query, signal: request.signal };
      const response = await fetch(address(route, { ...parameters, run }), options);
      outcome = response.ok ? await read(response) : await refusal(response);
    } catch {
      outcome = new Failure("The server gave no complete answer. Is it still running?");
    }
    if (request.signal.aborted) {
      return undefined;
    }
    this.#current = undefined;
    return outcome;
  }
}

/**
 * @param {string} route
 * @param {Record<string, string | number>} parameters
 */
function address(route, parameters) {
  const url = new URL(route, ROUTES);
  Object.entries(parameters).forEach(([name, value]) => url.searchParams.set(name, String(value)));
  return url;
}

/**
 * The guards in front of the routes refuse in plain text.
 * @param {Response} response
 */
async function refusal(response) {
  if (response.headers.get("Content-Type")?.startsWith("application/json")) {
    const { message, place } = await response.json();
    return new Failure(message, place);
  }
  return new Failure((await response.text()).trim() || `The server answered ${response.status}.`);
}
