/** Calls the server. */

/** @import { Place, Question } from "./protocol.js" */

/** The page's own URL may hold a password, which `fetch` refuses and the module's URL may inherit. */
const ROUTES = new URL("internal/", import.meta.url);
ROUTES.username = ROUTES.password = "";

/** @type {Question} */
export const NO_QUESTION = { query: "", bindings: {} };

/** The server's refusal, or the lack of any answer. */
export class Failure extends Error {
  /** Whether the server wants a password. */
  signedOut = false;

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
  /** Called when any lane starts or stops being busy. */
  static onChange = () => {};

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
    this.#occupy(undefined);
  }

  /**
   * @template T
   * @param {string} route
   * @param {Question} question
   * @param {Record<string, string | number>} parameters
   * @param {(response: Response) => Promise<T>} [read]
   * @returns {Promise<T | Failure | undefined>} nothing if it was cancelled
   */
  async ask(route, { query, bindings }, parameters = {}, read) {
    this.#current?.abort();
    const request = new AbortController();
    this.#occupy(request);
    const run = crypto.getRandomValues(new Uint32Array(4)).join("-");
    request.signal.onabort = () => navigator.sendBeacon(address("cancel", [["run", run]]));
    /** @type {[string, string][]} */
    const bound = Object.entries(bindings).map(([name, term]) => [`$${name}`, term]);
    const url = address(route, [...Object.entries({ ...parameters, run }), ...bound]);
    const outcome = await post(url, { body: query, signal: request.signal }, read);
    if (request.signal.aborted) {
      return undefined;
    }
    this.#occupy(undefined);
    return outcome;
  }

  /** @param {AbortController | undefined} request */
  #occupy(request) {
    this.#current = request;
    Lane.onChange();
  }
}

/**
 * @template T
 * @param {URL} url
 * @param {RequestInit} options
 * @param {(response: Response) => Promise<T>} read
 * @returns {Promise<T | Failure>}
 */
export async function post(url, options, read = (response) => response.json()) {
  try {
    const response = await fetch(url, { method: "POST", ...options });
    return response.ok ? await read(response) : await refusal(response);
  } catch {
    return new Failure("The server gave no complete answer. Is it still running?");
  }
}

/**
 * @param {string} route one of the workbench's, or a path from there
 * @param {[string, string | number][]} parameters
 */
export function address(route, parameters) {
  const url = new URL(route, ROUTES);
  parameters.forEach(([name, value]) => url.searchParams.append(name, String(value)));
  return url;
}

/**
 * The guards in front of the routes refuse in plain text. Jetty and proxies send whole pages, which are not shown.
 * @param {Response} response
 */
async function refusal(response) {
  const type = response.headers.get("Content-Type") ?? "";
  if (response.status === 401) {
    const failure = new Failure("The server no longer takes your password. Sign in again: your query is kept.");
    return Object.assign(failure, { signedOut: true });
  } else if (type.startsWith("application/json")) {
    const { message, place } = await response.json();
    return new Failure(message, place);
  }
  const text = type.startsWith("text/plain") ? (await response.text()).trim() : "";
  return new Failure(text || `The server answered ${response.status}.`);
}
