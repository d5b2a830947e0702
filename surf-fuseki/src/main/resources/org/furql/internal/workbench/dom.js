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

/** Gives each text that does not fit its cell a button that shows all of it. */
const OVERFLOWS = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const button = target.nextElementSibling;
    if (!target.isConnected) {
      OVERFLOWS.unobserve(target);
    } else if (button instanceof HTMLElement && button.ariaExpanded !== "true") {
      // Showing it here would change sizes while they are being reported.
      const fits = target.scrollHeight <= target.clientHeight + 1;
      requestAnimationFrame(() => (button.hidden = fits));
    }
  }
});

/**
 * A table cell's text, which wraps anywhere once it is long, and is cut after some lines.
 * @param {string} text
 * @returns {HTMLElement[]}
 */
export function cellText(text) {
  const made = element("bdi", "", text);
  made.style.minWidth = `${Math.min(text.length, 13)}ch`;
  if (text.length <= 13) {
    made.style.whiteSpace = "nowrap";
  }
  if (text.length <= 26) {
    return [made];
  }
  const button = Object.assign(element("button", "more", "more"), { hidden: true, ariaExpanded: "false" });
  button.onclick = (event) => {
    event.stopPropagation();
    const open = made.classList.toggle("whole");
    Object.assign(button, { ariaExpanded: String(open), textContent: open ? "less" : "more" });
  };
  OVERFLOWS.observe(made);
  return [made, button];
}

/**
 * A field for one term, under its name.
 * @param {string} name
 */
export function field(name) {
  const input = Object.assign(element("input"), { placeholder: ':ann, 42 or "text"', spellcheck: false });
  return { input, label: element("label", "", element("code", "", name), input) };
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
