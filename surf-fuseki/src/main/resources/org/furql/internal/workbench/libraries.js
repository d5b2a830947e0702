/** Ace and d3 come as classic scripts. This gives them to the modules, with their types. */

/** @type {typeof import("ace-builds")} */
export const ace = Reflect.get(window, "ace");

/** @type {typeof import("d3")} */
export const d3 = Reflect.get(window, "d3");
