/**
 * @file What travels over the socket, one JSON object to a frame.
 *
 * The page numbers its events and keeps each one until it is `kept`, which is when the store has
 * it. The server starts every connection with the whole tree, and follows it with changes. A tree
 * with another `instance` is that of a form rebuilt from its draft; `released` asks for a new connection,
 * and `resting` for one when the user next acts.
 */

/**
 * Something that the user did, apart from where and when.
 * @typedef {{type: "type", text: string, bad?: boolean}
 *   | {type: "check", checked: boolean}
 *   | {type: "choose", options: number[]}
 *   | {type: "click" | "submit"}
 *   | {type: "fire", name: string, details?: Record<string, string | number | boolean>}} Action
 */

/** @typedef {Action & {seq: number, revision: number, node: number}} UserEvent */

/**
 * What a control shows: its text, whether it is checked, or the ids of its selected options. Null
 * is text that a number or date field cannot hold, which browsers do not reveal.
 * @typedef {string | boolean | number[] | null} State
 */

/**
 * An element's state is its text, or whether it is checked or selected.
 * @typedef {{id: number, text: string}} TextNode
 * @typedef {{id: number, tag: string, namespace?: string, attributes: Record<string, string>,
 *   state?: string | boolean, children: TreeNode[]}} ElementNode
 * @typedef {TextNode | ElementNode} TreeNode
 */

/**
 * An element that the page has from its HTML, with attributes only if those differ. The first tree
 * is made of these if the form is still as the socket's `stamp` says that it was rendered.
 * @typedef {{id: number, attributes?: Record<string, string>, state?: string | boolean,
 *   children: (TextNode | Outline)[]}} Outline
 */

/**
 * @typedef {{op: "text", id: number, text: string}
 *   | {op: "attribute", id: number, name: string, value: string | null}
 *   | {op: "state", id: number, state: string | boolean}
 *   | {op: "insert", parent: number, after: number | null, node: TreeNode}
 *   | {op: "move", parent: number, after: number | null, id: number}
 *   | {op: "remove" | "focus", id: number}} Change
 */

/**
 * @typedef {{type: "accepted", message: string, reference?: string, id?: string, draft?: boolean}
 *   | {type: "refused", message: string, errors: {message: string, node: number}[]}} Outcome
 */

/**
 * @typedef {{type: "tree", ack: number, instance: string, revision: number, root: ElementNode | Outline}
 *   | {type: "changes", ack: number, changes: Change[]}
 *   | {type: "kept", seq: number}
 *   | {type: "unkept", message: string}
 *   | {type: "submitting" | "pong" | "released" | "resting" | "gone"}
 *   | Outcome} Message
 */

/** Holds an element's node id. */
export const ID = "data-fw-id";

/** Lists the events that the template listens for on an element. */
export const EVENTS = "data-fw-on";
