/** @import {Action, ElementNode, Message, Outline, UserEvent} from "./protocol.js" */
/** @import {Journal} from "./journal.js" */

const HEARTBEAT_MILLIS = 15_000;
const FIRST_RETRY_MILLIS = 200;
const LAST_RETRY_MILLIS = 5_000;
const LOOK_AGAIN_MILLIS = 250;
const RESHAPING = new Set(["insert", "move", "remove"]);

/**
 * The line to the server. It takes events whether or not the socket is open, and after a reconnect
 * sends from the journal whatever the form does not have. The server skips what it has seen.
 */
export class Connection {
  /** @type {number | undefined} */
  #lookAgain;
  #revision = 0;
  #instance;
  #journal;
  /** @type {WebSocket | undefined} */
  #socket;
  #live = false;
  #ended = false;
  #resting = false;
  #awaitingReply = false;
  #retryMillis = FIRST_RETRY_MILLIS;
  #url;
  #listener;

  /**
   * @param {URL} url
   * @param {string} instance names the copy of the form that the page shows
   * @param {Journal} journal
   * @param {{received(message: Message, rebuilt: boolean): void, lost(): void,
   *   canShow(tree: ElementNode | Outline): boolean}} listener
   */
  constructor(url, instance, journal, listener) {
    this.#url = url;
    this.#instance = instance;
    this.#journal = journal;
    this.#listener = listener;
  }

  open() {
    this.#connect();
    setInterval(() => this.#heartbeat(), HEARTBEAT_MILLIS);
  }

  /**
   * @param {Element} source
   * @param {Action & {revision: number, node: number}} action
   */
  send(source, action) {
    this.#journal.add(source, action);
    if (this.#resting) this.#connect();
    this.#flush();
  }

  #connect() {
    this.#resting = false;
    const socket = new WebSocket(this.#url);
    socket.onmessage = (frame) => this.#receive(JSON.parse(frame.data));
    socket.onclose = () => this.#reconnect();
    this.#socket = socket;
    this.#awaitingReply = false;
  }

  /** @param {Message} message */
  #receive(message) {
    this.#awaitingReply = false;
    if (message.type === "tree") {
      this.#url.searchParams.delete("stamp");
      if (!this.#listener.canShow(message.root)) {
        this.#hangUp();
        this.#connect();
        return;
      }
    }
    const rebuilt = message.type === "tree" && message.instance !== this.#instance;
    if (rebuilt) this.#journal.rebuilt();
    if ("ack" in message) this.#journal.acknowledge(message.ack);
    if (message.type === "kept") this.#journal.confirm(message.seq);
    if (message.type === "pong") this.#journal.passwordsArrived();
    // From now on the store knows of the form, and the page alone could not start it afresh.
    if (message.type === "kept" || message.type === "released") this.#url.searchParams.delete("restart");
    if (message.type === "changes" || !this.#journal.awaits(() => true)) this.#retryMillis = FIRST_RETRY_MILLIS;
    if (message.type === "gone") {
      this.#ended = true;
      this.#hangUp();
    }
    if (message.type === "resting") this.#rest();
    this.#listener.received(message, rebuilt);
    if (message.type === "tree") {
      this.#instance = message.instance;
      this.#revision = message.revision;
      this.#journal.reshaped(true);
      if (!this.#live) this.#goLive();
    } else if (message.type === "changes" && message.changes.some(({ op }) => RESHAPING.has(op))) {
      this.#journal.reshaped(false);
    }
    this.#flush();
  }

  /** The server answers frames in order, so the pong says that the passwords have arrived. */
  #goLive() {
    this.#live = true;
    this.#journal.rewind();
    const passwords = this.#journal.passwords(this.#revision);
    passwords.forEach((event) => this.#transmit(event));
    if (passwords.length > 0) this.#transmit({ type: "ping" });
  }

  #flush() {
    clearTimeout(this.#lookAgain);
    if (!this.#live) return;
    const { events, waiting } = this.#journal.take(this.#revision);
    events.forEach((event) => this.#transmit(event));
    if (waiting) this.#lookAgain = setTimeout(() => this.#flush(), LOOK_AGAIN_MILLIS);
  }

  /** @param {UserEvent | {type: "ping"}} frame */
  #transmit(frame) {
    this.#socket?.send(JSON.stringify(frame));
  }

  /** A socket whose peer has vanished can look open for minutes, so silence counts as a loss. */
  #heartbeat() {
    if (!this.#socket) return;
    if (this.#awaitingReply) {
      this.#reconnect();
      return;
    }
    this.#awaitingReply = true;
    if (this.#live) this.#transmit({ type: "ping" });
  }

  /** The idle form has left the server's memory. An event that crossed the news brings it back. */
  #rest() {
    this.#hangUp();
    this.#resting = true;
    if (this.#journal.awaits(() => true)) this.#connect();
  }

  #reconnect() {
    this.#hangUp();
    if (this.#ended) return;
    this.#listener.lost();
    // The jitter keeps the pages of a restarted server from all coming back at once.
    setTimeout(() => this.#connect(), this.#retryMillis * (0.5 + Math.random()));
    this.#retryMillis = Math.min(this.#retryMillis * 2, LAST_RETRY_MILLIS);
  }

  #hangUp() {
    if (this.#socket) {
      this.#socket.onmessage = this.#socket.onclose = null;
      this.#socket.close();
    }
    this.#socket = undefined;
    this.#live = false;
  }
}
