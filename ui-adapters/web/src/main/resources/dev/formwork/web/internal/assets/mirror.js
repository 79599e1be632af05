/** @import {Change, ElementNode, Outline, State, TreeNode} from "./protocol.js" */
/** @import {Control} from "./controls.js" */
import { CONTROLS, idOf, isControl } from "./controls.js";
import { ID } from "./protocol.js";

const HTML = "http://www.w3.org/1999/xhtml";

/**
 * Keeps the DOM like the server's view tree.
 *
 * A DOM node lives as long as the view node that it shows, through moves and reconnects, so focus,
 * caret, scroll position and undo history are never disturbed. Nothing here parses HTML: text from
 * the server can only ever become text.
 */
export class Mirror {
  /** @type {Map<number, Element | Text>} */
  #nodes = new Map();
  /** @type {WeakMap<Node, number>} */
  #ids = new WeakMap();
  /** @type {WeakSet<Element>} the options that the server has selected */
  #selected = new WeakSet();
  /** @type {Set<HTMLSelectElement>} the selects whose options this update has touched */
  #selects = new Set();
  #root;
  #nonce;
  #onState;

  /** The revision of the tree, within which node ids have meaning. */
  revision;

  /** Whether the DOM is being changed, so that any focus event is not the user's doing. */
  busy = false;

  /**
   * @param {Element} root holds the tree as the server rendered it
   * @param {number} revision
   * @param {string} nonce lets the template's style elements past the content security policy
   * @param {(control: Control, state: State) => void} onState hears what controls should show
   */
  constructor(root, revision, nonce, onState) {
    this.#root = root;
    this.revision = revision;
    this.#nonce = nonce;
    this.#onState = onState;
    for (const element of [root, ...root.querySelectorAll(`[${ID}]`)]) this.#nodes.set(idOf(element), element);
  }

  /**
   * Whether the page has all the elements that a tree takes for granted. An HTML parser drops some,
   * such as a form inside a form.
   * @param {TreeNode | Outline} node
   * @returns {boolean}
   */
  canShow(node) {
    if ("text" in node || "tag" in node) return true;
    return this.#nodes.has(node.id) && node.children.every((child) => this.canShow(child));
  }

  /**
   * Shows a whole tree, reusing what is there.
   * @param {ElementNode | Outline} tree
   * @param {number} revision
   * @param {boolean} rebuilt whether it is another copy's, whose ids say nothing about these nodes
   */
  reset(tree, revision, rebuilt) {
    this.#update(() => {
      const isAnother = "tag" in tree && (revision !== this.revision || rebuilt);
      const reusable = isAnother ? counterparts(this.#root, tree) : this.#nodes;
      this.revision = revision;
      this.#nodes = new Map();
      this.#register(tree.id, this.#root);
      this.#root.setAttribute(ID, String(tree.id));
      this.#fill(this.#root, tree.children, reusable);
    });
  }

  /** @param {Change[]} changes */
  apply(changes) {
    this.#update(() => changes.forEach((change) => this.#change(change)));
  }

  /** @param {() => void} work */
  #update(work) {
    const focused = document.activeElement;
    this.busy = true;
    try {
      work();
      for (const select of this.#selects) {
        this.#onState(select, [...select.options].filter((option) => this.#selected.has(option)).map(idOf));
      }
      this.#selects.clear();
      if (focused instanceof HTMLElement && focused !== document.body && document.activeElement === document.body) {
        focused.focus({ preventScroll: true });
      }
    } finally {
      this.busy = false;
    }
  }

  /** @param {Change} change */
  #change(change) {
    if (change.op === "insert" || change.op === "move") {
      const parent = this.#nodes.get(change.parent);
      if (!(parent instanceof Element)) return;
      const node = change.op === "move" ? this.#nodes.get(change.id) : this.#build(change.node, this.#nodes);
      const next = change.after === null ? parent.firstChild : this.#nodes.get(change.after)?.nextSibling;
      if (node && node !== next) parent.insertBefore(node, next ?? null);
      this.#touchSelect(parent);
      return;
    }
    const node = this.#nodes.get(change.id);
    if (!node) return;
    if (change.op === "remove") {
      this.#touchSelect(node.parentElement);
      node.remove();
      this.#forget(node);
    } else if (change.op === "text") {
      node.nodeValue = change.text;
    } else if (change.op === "attribute" && node instanceof Element) {
      setAttribute(node, change.name, change.value);
    } else if (change.op === "state" && node instanceof Element) {
      this.#setState(node, change.state);
    } else if (change.op === "focus" && node instanceof HTMLElement) {
      // Later, so that the page reports the blur and the focus as it does any other.
      queueMicrotask(() => node.focus());
    }
  }

  /**
   * @param {Element} element
   * @param {string | boolean} state
   */
  #setState(element, state) {
    if (isControl(element)) {
      this.#onState(element, state);
      return;
    }
    if (state) this.#selected.add(element);
    else this.#selected.delete(element);
    this.#touchSelect(element);
  }

  /**
   * A browser picks an option by itself when options come and go, which has to be undone.
   * @param {Element | null} within
   */
  #touchSelect(within) {
    const select = within?.closest("select");
    if (select) this.#selects.add(select);
  }

  /**
   * @param {TreeNode | Outline} source
   * @param {Map<number, Element | Text>} reusable
   * @param {Text} [spare] text from the page's HTML, which has no id to be found by
   * @returns {Element | Text}
   */
  #build(source, reusable, spare) {
    const existing = reusable.get(source.id) ?? spare;
    if ("text" in source) {
      const text = existing instanceof Text ? existing : new Text();
      if (text.data !== source.text) text.data = source.text;
      return this.#register(source.id, text);
    }
    const element = existing instanceof Element ? existing : this.#create(/** @type {ElementNode} */ (source));
    if (source.attributes) setAttributes(element, { ...source.attributes, [ID]: String(source.id) });
    this.#fill(element, source.children, reusable);
    if (source.state !== undefined) this.#setState(element, source.state);
    if (element instanceof HTMLSelectElement) this.#selects.add(element);
    return this.#register(source.id, element);
  }

  /**
   * Gives an element exactly these children, moving none that is already in order.
   * @param {Element} parent
   * @param {(TreeNode | Outline)[]} sources
   * @param {Map<number, Element | Text>} reusable
   */
  #fill(parent, sources, reusable) {
    if (sources.length === 0 && !parent.firstChild) return;
    /** @type {Set<Node>} */
    const children = new Set();
    let next = parent.firstChild;
    for (const source of sources) {
      const child = this.#build(source, reusable, next instanceof Text && !this.#ids.has(next) ? next : undefined);
      if (child === next) next = next.nextSibling;
      children.add(child);
    }
    for (const child of [...parent.childNodes]) {
      if (!children.has(child)) child.remove();
    }
    next = parent.firstChild;
    for (const child of children) {
      if (child === next) next = next.nextSibling;
      else parent.insertBefore(child, next);
    }
  }

  /** @param {ElementNode} source */
  #create({ tag, namespace = HTML }) {
    const element = namespace === HTML ? document.createElement(tag) : document.createElementNS(namespace, tag);
    if (element instanceof HTMLStyleElement || element instanceof SVGStyleElement) element.nonce = this.#nonce;
    return element;
  }

  /**
   * @template {Element | Text} T
   * @param {number} id
   * @param {T} node
   */
  #register(id, node) {
    this.#nodes.set(id, node);
    this.#ids.set(node, id);
    return node;
  }

  /** @param {Node} node */
  #forget(node) {
    this.#nodes.delete(this.#ids.get(node) ?? -1);
    node.childNodes.forEach((child) => this.#forget(child));
  }
}

/**
 * Gives an element exactly these attributes.
 * @param {Element} element
 * @param {Record<string, string>} attributes
 */
function setAttributes(element, attributes) {
  for (const name of element.getAttributeNames()) {
    if (!Object.hasOwn(attributes, name) && name !== "nonce") element.removeAttribute(name);
  }
  for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value);
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {string | null} value
 */
function setAttribute(element, name, value) {
  if (value === null) {
    element.removeAttribute(name);
  } else if (name === "style" && (element instanceof HTMLElement || element instanceof SVGElement)) {
    // The content security policy refuses the attribute, but not the object model.
    element.style.cssText = value;
  } else if (element.getAttribute(name) !== value) {
    element.setAttribute(name, value);
  }
}

/**
 * Pairs the controls of a new version of the template with those on the page, so that the field in
 * which someone is typing stays the same element.
 * @param {Element} root
 * @param {ElementNode} tree
 * @returns {Map<number, Element>}
 */
function counterparts(root, tree) {
  /** @type {(tag: string, attribute: (name: string) => string | null | undefined) => string} */
  const describe = (tag, attribute) =>
    JSON.stringify([tag, attribute("type"), attribute("ng-model") ?? attribute("data-ng-model") ?? attribute("name")]);

  /** @type {Map<string, Element[]>} */
  const candidates = new Map();
  for (const control of root.querySelectorAll(CONTROLS)) {
    const key = describe(control.localName, (name) => control.getAttribute(name));
    const alike = candidates.get(key) ?? [];
    alike.push(control);
    candidates.set(key, alike);
  }

  const pairs = new Map();
  /** @param {TreeNode} node */
  const visit = (node) => {
    if ("text" in node) return;
    const match = candidates.get(describe(node.tag, (name) => node.attributes[name]))?.shift();
    if (match) pairs.set(node.id, match);
    node.children.forEach(visit);
  };
  visit(tree);
  return pairs;
}
