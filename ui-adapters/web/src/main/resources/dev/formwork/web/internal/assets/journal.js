/** @import {Place} from "./places.js" */
/** @import {Action, UserEvent} from "./protocol.js" */
import { idOf } from "./controls.js";
import { bindingOf, Places } from "./places.js";

/** How long a rebuilt form gets to show an element that a timer or a slow rule brings. */
const PATIENCE_MILLIS = 2_000;

/** The id of no node. An event for it is counted, and does nothing. */
const NOWHERE = 2 ** 31 - 1;

const PASSWORDS = "input[type=password], input[autocomplete$=-password]";

/**
 * @typedef {object} Entry
 * @property {UserEvent} event
 * @property {Element} source
 * @property {Place | undefined} place none if the source had left before the event's turn came
 * @property {string[]} options the labels of those that a choice names
 * @property {number} seen the last event that the page reflected when the place was noted
 * @property {boolean} addressed whether the event's ids are those of the form's present instance
 */

/**
 * The events that the store has not confirmed.
 *
 * When the server has lost the form and rebuilt it from an older draft, or from nothing, they have
 * to happen again, and their node ids mean nothing any more. So each remembers the place of its
 * element, and is addressed anew once the rebuilt form has got as far as the page had been. An event
 * for a new row thus waits for the click that adds the row. Drafts hold no passwords, so those go
 * first, outside the count.
 */
export class Journal {
  /** @type {Entry[]} */
  #entries = [];
  /** @type {Entry[]} */
  #passwords = [];
  /** @type {Set<string>} the bindings of what have been password fields, even if shown now */
  #secret = new Set();
  /** @type {Place | undefined} */
  #focused;
  #count = 0;
  #acknowledged = 0;
  #sent = 0;
  #deadline = 0;
  #root;
  #places;

  /** @param {Element} root */
  constructor(root) {
    this.#root = root;
    this.#places = new Places(root);
    this.#notePasswords();
  }

  /**
   * @param {Element} source
   * @param {Action & {revision: number, node: number}} action
   */
  add(source, action) {
    if (source.matches(PASSWORDS)) this.#secret.add(bindingOf(source));
    this.#entries.push(this.#entry(source, { ...action, seq: ++this.#count }));
  }

  /**
   * Whether the server has yet to answer an event that passes the test.
   * @param {(event: UserEvent, source: Element) => boolean} test
   */
  awaits(test) {
    return [...this.#passwords, ...this.#after(this.#acknowledged)].some(({ event, source }) => test(event, source));
  }

  /** @param {number} sequence the last event that the form has applied */
  acknowledge(sequence) {
    this.#acknowledged = sequence;
  }

  /** @param {number} sequence the last event that the store has */
  confirm(sequence) {
    this.#entries = this.#after(sequence);
  }

  /** Starts again after the last acknowledged event, as a new socket must. */
  rewind() {
    this.#sent = this.#acknowledged;
  }

  /** To be called when the form has been rebuilt, before the page shows that. */
  rebuilt() {
    const focused = document.activeElement;
    if (focused && this.#root.contains(focused)) this.#focused = this.#places.of(focused);
    this.#notePasswords();
    this.#passwords = [...this.#root.querySelectorAll("input")]
      .filter((field) => field.value !== "" && this.#secret.has(bindingOf(field)))
      .map((field) => this.#entry(field, { type: "type", text: field.value, seq: 0, revision: 0, node: NOWHERE }));
    for (const entry of [...this.#passwords, ...this.#entries]) entry.addressed = false;
    this.#deadline = 0;
  }

  /**
   * To be called when elements have come, gone or moved.
   * @param {boolean} redrawn whether those that have gone may have successors
   */
  reshaped(redrawn) {
    for (const entry of this.#after(this.#acknowledged).filter(({ addressed }) => addressed)) {
      if (entry.source.isConnected) {
        entry.place = this.#places.of(entry.source);
        entry.seen = this.#acknowledged;
      } else if (!redrawn) {
        entry.place = undefined;
      }
    }
  }

  /**
   * The passwords to send to a rebuilt form. One whose field is not there comes with a later event.
   * @param {number} revision
   */
  passwords(revision) {
    this.#passwords = this.#passwords.filter((entry) => this.#address(entry, revision));
    return this.#passwords.map(({ event }) => event);
  }

  passwordsArrived() {
    this.#passwords = [];
  }

  /**
   * The events that can go out now, and whether others have to wait.
   * @param {number} revision
   */
  take(revision) {
    const unsent = this.#after(this.#sent);
    for (const entry of unsent) {
      if (!entry.addressed && entry.seen <= this.#acknowledged) this.#address(entry, revision);
    }
    /** @type {UserEvent[]} */
    const events = [];
    for (const entry of unsent) {
      if (!entry.addressed && !this.#giveUp(entry, revision)) return { events, waiting: true };
      events.push(entry.event);
      this.#sent = entry.event.seq;
    }
    this.#refocus();
    return { events, waiting: false };
  }

  /** @param {number} sequence */
  #after(sequence) {
    let first = this.#entries.length;
    while ((this.#entries[first - 1]?.event.seq ?? 0) > sequence) first--;
    return this.#entries.slice(first);
  }

  /**
   * @param {Element} source
   * @param {UserEvent} event
   * @returns {Entry}
   */
  #entry(source, event) {
    const chosen = event.type === "choose" && source instanceof HTMLSelectElement ? source.selectedOptions : [];
    const options = Array.from(chosen, (option) => option.text);
    return { event, source, place: this.#places.of(source), options, seen: this.#acknowledged, addressed: true };
  }

  /**
   * @param {Entry} entry
   * @param {number} revision
   */
  #address(entry, revision) {
    const source = entry.place && this.#places.find(entry.place);
    if (entry.place && !source) return false;
    const event = { ...entry.event, revision, node: source ? idOf(source) : NOWHERE };
    if (event.type === "choose") {
      const offered = source instanceof HTMLSelectElement ? [...source.options] : [];
      const options = entry.options.map((label) => offered.find((option) => option.text === label));
      if (source && options.includes(undefined)) return false;
      event.options = options.filter((option) => option !== undefined).map(idOf);
    }
    Object.assign(entry, { event, source: source ?? entry.source, addressed: true });
    return true;
  }

  /**
   * Lets an event go nowhere, once the form has had time to show its element and has not.
   * @param {Entry} entry
   * @param {number} revision
   */
  #giveUp(entry, revision) {
    if (this.#acknowledged < this.#sent) return false;
    this.#deadline ||= Date.now() + PATIENCE_MILLIS;
    if (Date.now() < this.#deadline) return false;
    this.#deadline = 0;
    const { source } = entry;
    for (const lost of this.#entries.filter((other) => !other.addressed && other.source === source)) {
      lost.place = undefined;
      this.#address(lost, revision);
    }
    return true;
  }

  /** The field in which the user was typing may have gone with its row, and come back. */
  #refocus() {
    const field = this.#focused && document.activeElement === document.body && this.#places.find(this.#focused);
    this.#focused = undefined;
    if (field instanceof HTMLElement) queueMicrotask(() => field.focus({ preventScroll: true }));
  }

  #notePasswords() {
    this.#root.querySelectorAll(PASSWORDS).forEach((field) => this.#secret.add(bindingOf(field)));
  }
}
