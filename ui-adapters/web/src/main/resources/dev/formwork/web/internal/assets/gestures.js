/** @import {Action} from "./protocol.js" */
/** @import {Edits, EventSink} from "./edits.js" */
import { CONTROLS, differsFromMarkup, isCheckable, isControl } from "./controls.js";
import { EVENTS, ID } from "./protocol.js";

/** Events that are sent only where the template listens for them. */
const OPTIONAL_EVENTS = [
  "focus", "keydown", "keypress", "keyup", "copy", "cut", "paste", "dblclick", "contextmenu",
  "mousedown", "mouseup", "mouseover", "mouseout", "mouseenter", "mouseleave", "mousemove",
];

/** What expressions can read from `$event`. */
const DETAILS = [
  "key", "code", "keyCode", "charCode", "which", "button", "clientX", "clientY",
  "altKey", "ctrlKey", "metaKey", "shiftKey",
];

const SUBMIT_BUTTONS =
  "button:not([type=button], [type=reset]), input[type=submit], input[type=image]";

/** Turns DOM events into what the server is told. Each gesture is told exactly once. */
export class Gestures {
  /** @type {Element | undefined} */
  #leftByPress;
  #pressed = false;
  #root;
  #sink;
  #edits;
  #page;

  /**
   * @param {Element} root
   * @param {EventSink} sink
   * @param {Edits} edits
   * @param {{isBusy(): boolean, refuseOversized(): void}} page
   */
  constructor(root, sink, edits, page) {
    this.#root = root;
    this.#sink = sink;
    this.#edits = edits;
    this.#page = page;
  }

  /** Starts listening, and reports what was entered before this script had loaded. */
  start() {
    for (const control of [...this.#root.querySelectorAll(CONTROLS)].filter(isControl)) {
      const isUnpicked = isCheckable(control) && control.type === "radio" && !control.checked;
      if (!isUnpicked && differsFromMarkup(control)) this.#edits.report(control);
      else this.#edits.adopt(control);
    }
    this.#on("input", (target) => {
      if (isControl(target) && !isCheckable(target)) this.#edits.report(target);
    });
    this.#on("change", (target) => this.#commit(target));
    this.#on("compositionstart", (target) => {
      if (isControl(target)) this.#edits.beginComposition(target);
    });
    this.#on("compositionend", (target) => this.#commit(target));
    this.#on("blur", (target) => this.#blur(target));
    this.#on("click", (target, event) => this.#click(target, event));
    this.#on("submit", (form, event) => this.#submit(form, event));
    for (const name of OPTIONAL_EVENTS) this.#on(name, (target, event) => this.#fire(target, event));
    this.#on("keydown", (target, event) => this.#enter(target, event));
    addEventListener("pointerdown", () => (this.#pressed = true), true);
    for (const name of ["pointerup", "pointercancel", "input", "keydown"]) {
      addEventListener(name, () => this.#release(), true);
    }
  }

  /**
   * @param {string} name
   * @param {(target: Element, event: Event) => void} handle
   */
  #on(name, handle) {
    /** @param {Event} event */
    const listener = (event) => {
      const target = event.target instanceof Element ? event.target.closest(`[${ID}]`) : null;
      if (target && !this.#page.isBusy()) handle(target, event);
    };
    this.#root.addEventListener(name, listener, true);
  }

  /** @param {Element} target */
  #commit(target) {
    if (isControl(target)) this.#edits.commit(target);
  }

  /**
   * Leaving a field often reveals a message, which would move the button that is being pressed out
   * from under the pointer. So the server hears of it only when the press has ended.
   * @param {Element} target
   */
  #blur(target) {
    this.#commit(target);
    if (!isControl(target) && !listens(target, "blur")) return;
    if (this.#pressed && !this.#leftByPress) this.#leftByPress = target;
    else this.#sink.send(target, { type: "fire", name: "blur" });
  }

  #release() {
    if (this.#leftByPress) this.#sink.send(this.#leftByPress, { type: "fire", name: "blur" });
    this.#leftByPress = undefined;
    this.#pressed = false;
  }

  /**
   * @param {Element} target
   * @param {Event} event
   */
  #click(target, event) {
    const button = target.closest(`${SUBMIT_BUTTONS}, [type=reset]`);
    if (isCheckable(target)) {
      this.#edits.report(target);
    } else if (button && (formOf(button) || this.#submitsWithoutForm(button))) {
      // What such a button does to its form is for the server to do.
      event.preventDefault();
      this.#commitThenSend(target, { type: "click" });
    } else {
      this.#fire(target, event);
    }
    const nowhere = "a[href=''], label a:not([href]), .fw-errors a[href^='#']";
    if (target.closest(nowhere)) event.preventDefault();
  }

  /** @param {Element} button */
  #submitsWithoutForm(button) {
    const meant = button.matches("[type=submit]") || !button.closest(`[${EVENTS}~=click]`);
    return meant && button.matches(SUBMIT_BUTTONS) && !this.#root.querySelector("form");
  }

  /**
   * @param {Element} form
   * @param {Event} event
   */
  #submit(form, event) {
    event.preventDefault();
    this.#commitThenSend(form, { type: "submit" });
  }

  /**
   * Enter does nothing while the submit button is disabled. But the keys typed just before it may
   * be about to enable the button, and only the server knows.
   * @param {Element} target
   * @param {Event} event
   */
  #enter(target, event) {
    if (!(event instanceof KeyboardEvent) || event.key !== "Enter" || event.isComposing) return;
    if (!(target instanceof HTMLInputElement) || !isControl(target)) return;
    const button = target.form?.querySelector(SUBMIT_BUTTONS);
    if (button?.matches(":disabled") && this.#sink.awaits(() => true)) {
      this.#commitThenSend(button, { type: "click" });
    }
  }

  /**
   * @param {Element} source
   * @param {Action} action
   */
  #commitThenSend(source, action) {
    this.#root.querySelectorAll(CONTROLS).forEach((control) => this.#commit(control));
    if (this.#edits.hasOversized()) this.#page.refuseOversized();
    else this.#sink.send(source, action);
  }

  /**
   * @param {Element} target
   * @param {Event} event
   */
  #fire(target, event) {
    const name = event.type;
    if (!(event.bubbles ? target.closest(`[${EVENTS}~=${name}]`) : listens(target, name))) return;
    if (name === "mousemove" && this.#sink.awaits((sent) => "name" in sent && sent.name === name)) return;
    const present = DETAILS.filter((detail) => detail in event);
    const details = Object.fromEntries(present.map((detail) => [detail, Reflect.get(event, detail)]));
    this.#sink.send(target, { type: "fire", name, details });
  }
}

/**
 * @param {Element} element
 * @param {string} name
 */
function listens(element, name) {
  return element.matches(`[${EVENTS}~=${name}]`);
}

/** @param {Element} button */
function formOf(button) {
  return button instanceof HTMLButtonElement || button instanceof HTMLInputElement ? button.form : null;
}
