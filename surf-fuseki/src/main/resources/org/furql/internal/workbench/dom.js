/** Builds and finds elements. A string always becomes a text node, never markup. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} classes
 * @param {(Node | string)[]} children
 */
export function element(tag, classes = "", ...children) {
  const made = document.createElement(tag);
  if (classes) {
    made.className = classes;
  }
  made.append(...children);
  return made;
}

/**
 * @template {HTMLElement} [Type=HTMLElement]
 * @param {string} id
 * @param {new () => Type} [type]
 * @returns {Type}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof (type ?? HTMLElement))) {
    throw new Error(`the page has no #${id} of the right type`);
  }
  return /** @type {Type} */ (found);
}

/**
 * @param {HTMLElement[]} headings
 * @param {HTMLElement[]} rows
 */
export function table(headings, rows) {
  return element("table", "", element("thead", "", element("tr", "", ...headings)), element("tbody", "", ...rows));
}

/**
 * A table cell's text, which wraps anywhere once it is long.
 * @param {string} text
 */
export function cellText(text) {
  const made = element("bdi", "", text);
  made.style.minWidth = `${Math.min(text.length, 13)}ch`;
  if (text.length > 60) {
    made.title = text;
  }
  return made;
}

/**
 * A degree as a number and a bar.
 * @param {number} degree
 */
export function degreeBar(degree) {
  const fill = element("span", "fill");
  fill.style.width = `${100 * degree}%`;
  const bar = element("span", "degree", degree.toFixed(3), element("span", "track", fill));
  bar.title = String(degree);
  return bar;
}

/**
 * @param {number} count
 * @param {string} noun in the singular
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
