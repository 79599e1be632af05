import { ID } from "./protocol.js";

/** @import {Outcome} from "./protocol.js" */

/** An outage shorter than this is not worth a word. */
const NOTICE_DELAY_MILLIS = 1_000;

/** What the page says beside the form: how a submit ended, and whether the server can be reached. */
export class Feedback {
  /** @type {number | undefined} */
  #noticeTimer;
  /** @type {"open" | "submitted" | "edited since"} */
  #progress = "open";
  #expired = false;
  /** @type {Map<Element, Element>} the field of each listed reason that still holds */
  #reasons = new Map();
  #card;
  #outcome;
  #notice;

  /**
   * @param {Element} card
   * @param {Element} outcome a live region
   * @param {Element} notice a live region
   */
  constructor(card, outcome, notice) {
    this.#card = card;
    this.#outcome = outcome;
    this.#notice = notice;
  }

  submitting() {
    this.#progress = "open";
    this.#card.setAttribute("aria-busy", "true");
    this.#outcome.replaceChildren();
    this.#reasons.clear();
  }

  /** @param {Outcome} outcome */
  submitted(outcome) {
    this.#card.removeAttribute("aria-busy");
    this.#reasons.clear();
    if (outcome.type === "accepted") {
      if (!outcome.draft && this.#progress === "open") this.#progress = "submitted";
      this.#outcome.replaceChildren(confirmation(outcome));
      this.#outcome.scrollIntoView({ block: "nearest" });
      return;
    }
    const summaries = [...this.#card.querySelectorAll(".fw-errors")].filter(isOnShow);
    const errors = outcome.errors.filter(({ node }) => !summaries.some((summary) => covers(summary, node)));
    const summary = errors.length === 0 && outcome.errors.length > 0 ? summaries[0] : undefined;
    // The headline introduces the list, wherever that is, so only screen readers get it on its own.
    const panel = refusal({ message: outcome.message, errors });
    panel.classList.toggle("fw-unseen", summary !== undefined);
    this.#outcome.replaceChildren(panel);
    (summary ?? this.#outcome).scrollIntoView({ block: "nearest" });
    panel.querySelectorAll("li").forEach((item, index) => {
      const field = document.querySelector(`[${ID}="${errors[index]?.node}"]`);
      if (field?.matches(".ng-invalid, .ng-pending")) this.#reasons.set(item, field);
    });
  }

  /**
   * Strikes out the reasons whose fields have become valid, and hides the refusal with the last.
   * Both keep their room, or the form could move under a pointer that is about to click.
   */
  changed() {
    for (const [item, field] of this.#reasons) {
      if (!field.classList.contains("ng-valid")) continue;
      this.#reasons.delete(item);
      item.replaceChildren(element("s", item.textContent ?? ""));
      item.setAttribute("aria-hidden", "true");
      const panel = item.closest(".fw-refusal");
      panel?.classList.toggle("fw-mended", !panel.querySelector("li:not([aria-hidden])"));
    }
  }

  /** A confirmation speaks of what was submitted, not of what has been typed since. */
  edited() {
    if (this.#progress === "submitted") this.#progress = "edited since";
    this.#outcome.querySelector(".fw-confirmation")?.remove();
  }

  /** Whoever goes on with a form that has ended must hear that it has. */
  acted() {
    if (this.#expired) this.#sayExpired();
  }

  connected() {
    this.#card.removeAttribute("aria-busy");
    this.#say();
  }

  disconnected() {
    this.#noticeTimer ??= setTimeout(
      () => this.#notice.replaceChildren(this.#words("offline")),
      NOTICE_DELAY_MILLIS,
    );
  }

  /** @param {string} [trouble] why the form cannot be saved, or nothing once it has been */
  keeping(trouble) {
    if (trouble) this.#say(trouble);
    else this.#say();
  }

  /** That a submitted form has ended is no news, unless something was entered since. */
  expired() {
    this.#expired = true;
    if (this.#progress === "submitted") {
      this.#say();
    } else {
      this.edited();
      this.#sayExpired();
    }
  }

  #sayExpired() {
    const link = element("a", this.#words("reopen"));
    link.setAttribute("href", "");
    this.#say(this.#words("expired"), " ", link);
  }

  oversized() {
    this.submitted({ type: "refused", message: this.#words("oversized"), errors: [] });
  }

  /**
   * The page brings these along, in the visitor's language.
   * @param {"offline" | "expired" | "reopen" | "oversized"} phrase
   */
  #words(phrase) {
    return this.#notice.getAttribute(`data-${phrase}`) ?? "";
  }

  /** @param {(Node | string)[]} content */
  #say(...content) {
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = undefined;
    this.#notice.replaceChildren(...content);
  }
}

/** @param {Element} summary */
function isOnShow(summary) {
  return summary.getClientRects().length > 0 && summary.querySelector("a[href^='#']") !== null;
}

/**
 * Whether a summary speaks for a field: it leads to that field, or into the same sub-form.
 * @param {Element} summary
 * @param {number} node
 */
function covers(summary, node) {
  const field = document.querySelector(`[${ID}="${node}"]`);
  if (!field) return false;
  const section = field.closest("[fw-summary=line], [data-fw-summary=line]") ?? field;
  return [...summary.querySelectorAll("a[href^='#']")].some((link) =>
    section.contains(document.getElementById(link.getAttribute("href")?.slice(1) ?? "")),
  );
}

/** @param {{message: string, reference?: string, id?: string}} outcome */
function confirmation({ message, reference = "", id }) {
  const panel = element("div", element("h2", message));
  if (id) panel.append(element("p", reference, " ", element("code", id)));
  panel.className = "fw-confirmation";
  return panel;
}

/** @param {{message: string, errors: {message: string, node: number}[]}} outcome */
function refusal({ message, errors }) {
  const panel = element("div", element("p", message));
  if (errors.length > 0) panel.append(element("ul", ...errors.map((error) => element("li", reason(error)))));
  panel.className = "fw-refusal";
  return panel;
}

/**
 * A reason for a refusal: a link that focuses its field, if it is about one.
 * @param {{message: string, node: number}} error
 */
function reason({ message, node }) {
  const field = document.querySelector(`[${ID}="${node}"]`);
  if (!(field instanceof HTMLElement)) return message;
  const link = element("a", message);
  link.setAttribute("href", "");
  link.addEventListener("click", (event) => {
    event.preventDefault();
    field.focus();
  });
  return link;
}

/**
 * @param {string} tag
 * @param {(Node | string)[]} children
 */
function element(tag, ...children) {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}
