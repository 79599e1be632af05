/** @import {Action, State, UserEvent} from "./protocol.js" */
/** @import {Control} from "./controls.js" */
import { actionFor, isCheckable, sameState, show, stateOf } from "./controls.js";

/**
 * @typedef {object} EventSink
 * @property {(source: Element, action: Action) => void} send
 * @property {(test: (event: UserEvent, source: Element) => boolean) => boolean} awaits
 */

const EDITS = new Set(["type", "check", "choose"]);

/** Room in a frame for all that is not the text. */
const ENVELOPE_BYTES = 200;

/**
 * Decides whose word counts for what a control shows.
 *
 * The user's does, for as long as the server has not acknowledged their latest edit: whatever the
 * server says before then was said in ignorance of that edit, and is only noted. Once the server
 * has caught up, its word counts. Nearly always it says what the user typed, and nothing happens;
 * when it does not, the page never goes on showing something other than what would be submitted.
 */
export class Edits {
  /** @type {WeakMap<Control, State>} what the server last said */
  #said = new WeakMap();
  /** @type {Set<Control>} the controls that may show something else */
  #unsettled = new Set();
  /** @type {WeakMap<Control, State>} what the server has, or is about to have */
  #shared = new WeakMap();
  /** @type {Set<Control>} */
  #oversized = new Set();
  /** @type {Control | undefined} */
  #composing;
  #sink;
  #maxFrameBytes;

  /**
   * @param {EventSink} sink
   * @param {number} maxFrameBytes
   */
  constructor(sink, maxFrameBytes) {
    this.#sink = sink;
    this.#maxFrameBytes = maxFrameBytes;
  }

  /**
   * Takes what a control shows to be what the server has.
   * @param {Control} control
   */
  adopt(control) {
    this.#shared.set(control, stateOf(control));
  }

  /**
   * Tells the server what a control shows, unless an input method is still composing it.
   * @param {Control} control
   */
  report(control) {
    if (control === this.#composing) return;
    const state = stateOf(control);
    if (typeof state === "string" && !this.#fits(state)) {
      this.#oversized.add(control);
      return;
    }
    this.#oversized.delete(control);
    this.#shared.set(control, state);
    groupOf(control).forEach((member) => this.#unsettled.add(member));
    this.#sink.send(control, actionFor(state));
  }

  /**
   * Reports text that no event has reported: a composition, autofill, or half a date.
   * @param {Control} control
   */
  commit(control) {
    if (control === this.#composing) this.#composing = undefined;
    if (control.type === "radio") return;
    if (this.#oversized.has(control) || !sameState(this.#shared.get(control), stateOf(control))) {
      this.report(control);
    }
  }

  /** @param {Control} control */
  beginComposition(control) {
    this.#composing = control;
  }

  /** Whether a field holds more text than can be sent. */
  hasOversized() {
    return [...this.#oversized].some((control) => control.isConnected);
  }

  /**
   * Notes the server's state of a control, for {@link settle} to show.
   * @param {Control} control
   * @param {State} state
   */
  receive(control, state) {
    this.#said.set(control, state);
    this.#unsettled.add(control);
  }

  /** Shows the server's state wherever the user's is not newer. */
  settle() {
    for (const control of this.#unsettled) {
      const state = this.#said.get(control);
      if (state === undefined || this.#isAhead(control)) continue;
      show(control, state);
      this.adopt(control);
      this.#unsettled.delete(control);
    }
  }

  /** @param {Control} control */
  #isAhead(control) {
    return (
      control === this.#composing ||
      this.#oversized.has(control) ||
      this.#sink.awaits(
        (event, source) => EDITS.has(event.type) && (source === control || areRivals(source, control)),
      )
    );
  }

  /** @param {string} text */
  #fits(text) {
    const room = this.#maxFrameBytes - ENVELOPE_BYTES;
    const longestEscape = "\\u0000".length;
    return text.length * longestEscape <= room || new Blob([JSON.stringify(text)]).size <= room;
  }
}

/**
 * The controls that an edit of this one changes.
 * @param {Control} control
 */
function groupOf(control) {
  if (control.type !== "radio") return [control];
  const namesakes = [...document.getElementsByName(control.name)].filter(isCheckable);
  return [control, ...namesakes.filter((other) => areRivals(control, other))];
}

/**
 * Whether checking one radio button unchecks the other.
 * @param {Element} one
 * @param {Element} other
 */
function areRivals(one, other) {
  return (
    isCheckable(one) &&
    isCheckable(other) &&
    one.type === "radio" &&
    other.type === "radio" &&
    one.name !== "" &&
    one.name === other.name &&
    one.form === other.form
  );
}
