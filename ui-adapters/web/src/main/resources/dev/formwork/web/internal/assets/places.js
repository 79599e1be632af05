/** @file Names elements in a way that outlasts their node ids, which a rebuilt form gives out anew. */

import { isControl } from "./controls.js";

/**
 * An element as a user would know it: what it is, and how many of its like come before it.
 * @typedef {{tag: string, likeness: string, index: number}} Place
 */

export class Places {
  /** @type {WeakMap<Element, Place>} so that a key costs the same in a form of any size */
  #known = new WeakMap();
  #root;

  /** @param {Element} root */
  constructor(root) {
    this.#root = root;
  }

  /**
   * @param {Element} element
   * @returns {Place}
   */
  of(element) {
    const likeness = likenessOf(element);
    let place = this.#known.get(element);
    if (place?.likeness !== likeness) {
      const tag = element.localName;
      place = { tag, likeness, index: this.#alike(tag, likeness).indexOf(element) };
      this.#known.set(element, place);
    }
    return place;
  }

  /**
   * @param {Place} place
   * @returns {Element | undefined}
   */
  find({ tag, likeness, index }) {
    return this.#alike(tag, likeness)[index];
  }

  /** To be called when elements have come, gone or moved. */
  forget() {
    this.#known = new WeakMap();
  }

  /**
   * @param {string} tag
   * @param {string} likeness
   */
  #alike(tag, likeness) {
    return [this.#root, ...this.#root.getElementsByTagName(tag)].filter(
      (other) => other.localName === tag && likenessOf(other) === likeness,
    );
  }
}

/**
 * What a control is bound to.
 * @param {Element} control
 */
export function bindingOf(control) {
  return directive(control, "ng-model") ?? control.getAttribute("name") ?? "";
}

/** @param {Element} element */
function likenessOf(element) {
  if (isControl(element)) return `${bindingOf(element)}=${element.type === "radio" ? element.value : ""}`;
  return directive(element, "ng-click") ?? (element.localName === "button" ? (element.textContent ?? "") : "");
}

/**
 * @param {Element} element
 * @param {string} name
 */
function directive(element, name) {
  return element.getAttribute(name) ?? element.getAttribute(`data-${name}`);
}
