/** Lists in the browser's storage, which may be full or turned off. The page then works on without them. */

/** @typedef {"localStorage" | "sessionStorage"} Shelf */

/**
 * @param {Shelf} shelf
 * @param {string} key
 * @returns {unknown[]}
 */
export function recall(shelf, key) {
  try {
    const list = JSON.parse(window[shelf].getItem(key) ?? "[]");
    return Array.isArray(list) ? list : [];
  } catch {
    return [];
  }
}

/**
 * @param {Shelf} shelf
 * @param {string} key
 * @param {unknown[]} list
 * @returns {boolean} whether it is stored
 */
export function store(shelf, key, list) {
  try {
    window[shelf].setItem(key, JSON.stringify(list));
    return true;
  } catch {
    return false;
  }
}
