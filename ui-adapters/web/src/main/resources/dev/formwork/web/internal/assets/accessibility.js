import { EVENTS } from "./protocol.js";

const FIELDS = `select, textarea,
  input:not([type=hidden], [type=submit], [type=button], [type=reset], [type=image])`;
const TOGGLES = "[type=checkbox], [type=radio]";
const MESSAGES = "[ng-messages], [data-ng-messages], ng-messages";
const ERRORS = `${MESSAGES}, .error`;
const NOTES = `${ERRORS}, .hint, small`;

/** What the wiring depends on, and what it supplies, which a whole new tree wipes. */
const WATCHED = ["class", "hidden", "id", "for", "name", "placeholder", "title",
  "aria-label", "aria-labelledby", "aria-describedby", "aria-invalid", "aria-live"];

/** How many elements before a list of messages its field is looked for. */
const REACH = 40;

/**
 * Tells assistive technology what a bare template only shows: what each field is called, whether
 * it is wrong, and which hints and messages are about it.
 *
 * It follows the DOM, and looks only at the elements that changed and at their neighbours. An
 * attribute that the template or a widget has set is never touched.
 */
export class Accessibility {
  /** @type {WeakMap<Element, Map<string, string | null>>} the attributes that were set here */
  #supplied = new WeakMap();
  /** @type {Map<string, Element>} labels by their `for`, since `field.labels` searches the page */
  #labels = new Map();
  /** @type {WeakMap<Element, Set<Element>>} each field's hints and messages */
  #notes = new WeakMap();
  /** @type {WeakMap<Element, Element>} the field that a label, hint or message is about */
  #subjects = new WeakMap();
  /** @type {Set<Element>} the fields that the current changes concern */
  #stale = new Set();
  #observer = new MutationObserver((records) => this.#changed(records));
  #lastId = 0;

  /**
   * Wires what is in an element now, and whatever comes later.
   * @param {Element} root
   */
  watch(root) {
    within(root).forEach((element) => this.#visit(element));
    this.#settle();
    this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: WATCHED, attributeOldValue: true });
  }

  /** @param {MutationRecord[]} records */
  #changed(records) {
    for (const { target, attributeName, oldValue, addedNodes, removedNodes } of records) {
      for (const element of [...removedNodes, ...addedNodes].flatMap(within)) this.#visit(element);
      if (attributeName === null || !(target instanceof Element)) continue;
      this.#visit(target);
      const wasSubmitted = (oldValue ?? "").split(/\s+/).includes("ng-submitted");
      if (attributeName === "class" && wasSubmitted !== target.classList.contains("ng-submitted")) {
        target.querySelectorAll(FIELDS).forEach((field) => this.#stale.add(field));
      }
    }
    this.#settle();
  }

  /** @param {Element} element one that has come, gone or changed */
  #visit(element) {
    const former = this.#subjects.get(element);
    if (former) this.#stale.add(former);
    if (element.matches(FIELDS)) this.#stale.add(element);
    else if (element instanceof HTMLLabelElement) this.#visitLabel(element);
    else if (element.matches(NOTES)) this.#visitNote(element);
  }

  /** @param {HTMLLabelElement} label */
  #visitLabel(label) {
    if (!label.isConnected) {
      if (this.#labels.get(label.htmlFor) === label) this.#labels.delete(label.htmlFor);
      return;
    }
    const beside = fieldBeside(label);
    if (beside && this.#mayWrite(label, "for") && !this.#hasOtherLabel(beside, label)) {
      this.#supply(label, "for", this.#identify(beside));
    }
    if (!label.htmlFor) return;
    this.#labels.set(label.htmlFor, label);
    const field = document.getElementById(label.htmlFor);
    if (field?.matches(FIELDS)) this.#relate(label, field);
  }

  /** @param {Element} note */
  #visitNote(note) {
    const former = this.#subjects.get(note);
    if (former) this.#notes.get(former)?.delete(note);
    if (!note.isConnected || note.parentElement?.closest(`.fw-field, .fw-errors, ${ERRORS}`)) return;
    if (note.matches(ERRORS) && !note.hasAttribute("role")) this.#supply(note, "aria-live", "polite");
    const field = fieldNamedBy(note) ?? fieldBefore(note);
    if (!field) return;
    this.#notes.set(field, (this.#notes.get(field) ?? new Set()).add(note));
    this.#relate(note, field);
  }

  /**
   * @param {Element} element
   * @param {Element} field
   */
  #relate(element, field) {
    this.#subjects.set(element, field);
    this.#stale.add(field);
  }

  #settle() {
    for (const field of this.#stale) {
      if (field.isConnected) this.#wire(field);
    }
    this.#stale.clear();
    this.#observer.takeRecords();
  }

  /** @param {Element} field */
  #wire(field) {
    // A field can arrive after its neighbours, as under ng-if.
    for (const neighbour of [sibling(field, "previous"), sibling(field, "next")]) {
      if (neighbour && !neighbour.matches(FIELDS)) this.#visit(neighbour);
    }
    const named = this.#hasOtherLabel(field) || field.matches("[aria-labelledby], [title]");
    this.#supply(field, "aria-label", named ? null : guessName(field));
    if (field.closest(".fw-field")) return;

    const wrong = field.matches(".ng-invalid:is(.ng-touched, .ng-submitted *)");
    this.#supply(field, "aria-invalid", wrong ? "true" : null);
    // A description is read out even while it is hidden.
    const shown = [...(this.#notes.get(field) ?? [])].filter((note) => !note.matches(".ng-hide, [hidden]"));
    shown.sort((one, other) => (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
    this.#supply(field, "aria-describedby", shown.map((note) => this.#identify(note)).join(" ") || null);
  }

  /**
   * @param {Element} field
   * @param {Element} [except]
   */
  #hasOtherLabel(field, except) {
    const label = field.closest("label") ?? this.#labels.get(field.id);
    return label !== undefined && label !== except && label.isConnected;
  }

  /** @param {Element} element */
  #identify(element) {
    if (!element.id) this.#supply(element, "id", this.#supplied.get(element)?.get("id") ?? `fw-auto-${++this.#lastId}`);
    return element.id;
  }

  /**
   * @param {Element} element
   * @param {string} name
   */
  #mayWrite(element, name) {
    return !element.hasAttribute(name) || element.getAttribute(name) === this.#supplied.get(element)?.get(name);
  }

  /**
   * Sets or withdraws an attribute, unless it is somebody else's.
   * @param {Element} element
   * @param {string} name
   * @param {string | null} value
   */
  #supply(element, name, value) {
    if (!this.#mayWrite(element, name) || element.getAttribute(name) === value) return;
    if (value === null) element.removeAttribute(name);
    else element.setAttribute(name, value);
    this.#supplied.set(element, (this.#supplied.get(element) ?? new Map()).set(name, value));
  }
}

/**
 * The elements of a subtree that may need wiring.
 * @param {Node} node
 */
function within(node) {
  return node instanceof Element ? [node, ...node.querySelectorAll(`${FIELDS}, label, ${NOTES}`)] : [];
}

/**
 * @param {Element} element
 * @param {"previous" | "next"} side
 * @returns {Element | null}
 */
function sibling(element, side) {
  const found = element[`${side}ElementSibling`];
  return found?.localName === "br" ? sibling(found, side) : found;
}

/**
 * A label follows a check box or radio button and precedes anything else, perhaps in a wrapper.
 * One that handles events is left out, as its click would reach the field too.
 * @param {Element} label
 */
function fieldBeside(label) {
  if (label.matches(`.fw-field > *, [${EVENTS}]`) || label.querySelector(FIELDS)) return null;
  const before = label.previousElementSibling;
  if (before?.matches(TOGGLES) && !labelsLead(label)) return before;
  const after = sibling(label, "next");
  const field = after?.matches("div, span") ? after.firstElementChild : after;
  return field?.matches(FIELDS) && (!field.matches(TOGGLES) || labelsLead(label)) ? field : null;
}

/**
 * In a run of labels and toggles, whether each label comes before its toggle. A run that has a
 * label at both ends starts with a caption.
 * @param {Element} label
 */
function labelsLead(label) {
  let last = label;
  for (let step = 0; step < REACH; step++) {
    const toggle = last.nextElementSibling;
    if (!toggle?.matches(TOGGLES)) return false;
    const next = toggle.nextElementSibling;
    if (next?.localName !== "label" || next.nextElementSibling?.matches(`:is(${FIELDS}):not(${TOGGLES})`)) return true;
    last = next;
  }
  return false;
}

/**
 * The nearest field that `ng-messages="form.name.$error"` can mean.
 * @param {Element} note
 */
function fieldNamedBy(note) {
  const source = note.getAttribute("ng-messages") ?? note.getAttribute("data-ng-messages") ?? note.getAttribute("for");
  const name = source?.match(/([\w$-]+)(?:['"]\])?\.\$error\s*$/)?.[1];
  if (!name) return null;
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_ELEMENT, (node) =>
    node.parentElement?.matches("select, datalist") ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT,
  );
  walker.currentNode = note;
  for (let step = 0; step < REACH && walker.previousNode(); step++) {
    const found = walker.currentNode;
    if (found instanceof Element && found.getAttribute("name") === name && found.matches(FIELDS)) return found;
  }
  return null;
}

/**
 * The field that a note follows, with nothing but other notes between.
 * @param {Element} note
 */
function fieldBefore(note) {
  let found = sibling(note, "previous");
  for (let step = 0; step < REACH && found?.matches(NOTES); step++) found = sibling(found, "previous");
  if (found?.localName === "label") return found.querySelector(FIELDS);
  return found?.matches(FIELDS) && !found.closest("label") ? found : null;
}

/**
 * A name for a field that has no label: the text after a toggle, a placeholder, or `firstName` as
 * "First name".
 * @param {Element} field
 */
function guessName(field) {
  const after = field.matches(TOGGLES) && field.nextSibling instanceof Text ? field.nextSibling.data.trim() : "";
  const given = after || field.getAttribute("placeholder")?.trim();
  if (given) return given;
  const model = field.getAttribute("ng-model") ?? field.getAttribute("data-ng-model");
  const words = ((field.matches("[type=radio]") && field.getAttribute("value")) || field.getAttribute("name") || model || "")
    .replace(/^.*\./, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
  return words ? words.charAt(0).toUpperCase() + words.slice(1).toLowerCase() : null;
}
