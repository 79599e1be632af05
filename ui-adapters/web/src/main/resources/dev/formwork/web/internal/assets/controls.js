/** @file Reads and writes what native controls show. */

/** @import {Action, State} from "./protocol.js" */
import { ID } from "./protocol.js";

/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Control */

export const CONTROLS = "input, textarea, select";

const STATELESS_TYPES = new Set(["button", "submit", "reset", "image", "file", "hidden"]);

/**
 * @param {unknown} node
 * @returns {node is Control}
 */
export function isControl(node) {
  return (
    (node instanceof HTMLInputElement && !STATELESS_TYPES.has(node.type)) ||
    node instanceof HTMLTextAreaElement ||
    node instanceof HTMLSelectElement
  );
}

/**
 * @param {unknown} node
 * @returns {node is HTMLInputElement & {type: "checkbox" | "radio"}}
 */
export function isCheckable(node) {
  return node instanceof HTMLInputElement && (node.type === "checkbox" || node.type === "radio");
}

/** @param {Element} element */
export function idOf(element) {
  return Number(element.getAttribute(ID));
}

/**
 * @param {Control} control
 * @returns {State}
 */
export function stateOf(control) {
  if (control instanceof HTMLSelectElement) return Array.from(control.selectedOptions, idOf);
  if (isCheckable(control)) return control.checked;
  return control.validity.badInput ? null : control.value;
}

/**
 * @param {State | undefined} one
 * @param {State | undefined} other
 */
export function sameState(one, other) {
  return Array.isArray(one) && Array.isArray(other) ? one.join() === other.join() : one === other;
}

/**
 * The action that tells the server of a state.
 * @param {State} state
 * @returns {Action}
 */
export function actionFor(state) {
  if (state === null) return { type: "type", text: "", bad: true };
  if (typeof state === "string") return { type: "type", text: state };
  if (typeof state === "boolean") return { type: "check", checked: state };
  return { type: "choose", options: state };
}

/**
 * Whether the user or autofill has changed a control since it came in the page's HTML.
 * @param {Control} control
 */
export function differsFromMarkup(control) {
  if (isCheckable(control)) return control.checked !== control.defaultChecked;
  const isAsWritten =
    control instanceof HTMLSelectElement
      ? [...control.options].every((option) => option.selected === option.defaultSelected)
      : stateOf(control) === control.defaultValue;
  if (isAsWritten) return false;
  // A copy shows the markup as the browser corrects it, such as a range's middle for no value.
  const form = document.createElement("form");
  const copy = /** @type {Control} */ (form.appendChild(control.cloneNode(true)));
  HTMLFormElement.prototype.reset.call(form);
  return !sameState(stateOf(control), stateOf(copy));
}

/**
 * Makes a control show a state. One that already does is left alone, and so is its caret.
 * @param {Control} control
 * @param {State} state
 */
export function show(control, state) {
  // To the server, a field with bad input is an empty one.
  if (sameState(stateOf(control) ?? "", state)) return;
  if (control instanceof HTMLSelectElement) {
    const selected = new Set(Array.isArray(state) ? state : []);
    control.selectedIndex = -1;
    for (const option of control.options) {
      if (selected.has(idOf(option))) option.selected = true;
    }
  } else if (isCheckable(control)) {
    control.checked = state === true;
  } else {
    replaceText(control, String(state));
  }
}

/**
 * Keeps the caret as far from the end as it was, which suits a formatter that adds separators.
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @param {string} text
 */
function replaceText(field, text) {
  const caret = field === document.activeElement ? field.selectionEnd : null;
  const tail = field.value.length - (caret ?? 0);
  field.value = text;
  if (caret !== null) {
    const position = Math.max(0, text.length - tail);
    field.setSelectionRange(position, position);
  }
}
