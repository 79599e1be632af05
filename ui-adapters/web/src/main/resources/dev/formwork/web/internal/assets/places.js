/** @file Names elements in a way that outlasts their node ids, which a rebuilt form gives out anew. */

import { isControl } from "./controls.js";

/**
 * An element as a user would know it: what it is, and how many of its like come before it.
 * @typedef {{tag: string, likeness: string, index: number}} Place
 */

/** The attributes that an element's likeness is made of. */
const TELLING = ["name", "type", "value", "ng-model", "data-ng-model", "ng-click", "data-ng-click"];

/**
 * All the elements of a tag are counted in one go, and the count of each likeness holds until one
 * of its kind comes, goes or moves. So a key costs the same in a form of any size, also in a field
 * that is new to the user, and when it makes a message appear.
 */
export class Places {
  /** @type {WeakMap<Element, Place>} */
  #known = new WeakMap();
  /** @type {Map<string, Set<string>>} for each tag that has been counted, the outdated likenesses */
  #outdated = new Map();
  #observer = new MutationObserver((records) => this.#changed(records));
  #root;

  /** @param {Element} root */
  constructor(root) {
    this.#root = root;
    this.#count("input");
    this.#observer.observe(root, { subtree: true, childList: true, characterData: true, attributeFilter: TELLING });
  }

  /**
   * @param {Element} element
   * @returns {Place}
   */
  of(element) {
    this.#changed(this.#observer.takeRecords());
    const tag = element.localName;
    const likeness = likenessOf(element);
    const place = this.#known.get(element);
    if (place?.likeness === likeness && !this.#outdated.get(tag)?.has(likeness)) return place;
    this.#known.delete(element);
    this.#count(tag);
    return this.#known.get(element) ?? { tag, likeness, index: -1 };
  }

  /**
   * @param {Place} place
   * @returns {Element | undefined}
   */
  find({ tag, likeness, index }) {
    return this.#all(tag).filter((element) => likenessOf(element) === likeness)[index];
  }

  /** @param {string} tag */
  #count(tag) {
    /** @type {Map<string, number>} */
    const counts = new Map();
    for (const element of this.#all(tag)) {
      const likeness = likenessOf(element);
      const index = counts.get(likeness) ?? 0;
      counts.set(likeness, index + 1);
      this.#known.set(element, { tag, likeness, index });
    }
    this.#outdated.set(tag, new Set());
  }

  /** @param {string} tag */
  #all(tag) {
    return [this.#root, ...this.#root.getElementsByTagName(tag)].filter((element) => element.localName === tag);
  }

  /** @param {MutationRecord[]} records */
  #changed(records) {
    for (const { target, addedNodes, removedNodes } of records) {
      for (const node of [...addedNodes, ...removedNodes]) {
        if (node instanceof Element) [node, ...node.querySelectorAll("*")].forEach((each) => this.#outdate(each));
      }
      const element = target instanceof Element ? target : target.parentElement;
      for (const each of [element, element?.closest("button")]) {
        const place = each && this.#known.get(each);
        if (place && place.likeness !== likenessOf(each)) this.#outdate(each);
      }
    }
  }

  /** @param {Element} element */
  #outdate(element) {
    const outdated = this.#outdated.get(element.localName);
    if (!outdated) return;
    outdated.add(likenessOf(element));
    const place = this.#known.get(element);
    if (place) outdated.add(place.likeness);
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
