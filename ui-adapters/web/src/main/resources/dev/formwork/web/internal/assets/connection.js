/** @import {Action, Message, UserEvent} from "./protocol.js" */

const HEARTBEAT_MILLIS = 15_000;
const FIRST_RETRY_MILLIS = 200;
const LAST_RETRY_MILLIS = 5_000;

/**
 * The line to the server. It takes events whether or not the socket is open, keeps each until it
 * is acknowledged, and after a reconnect sends the rest again. The server skips what it has seen.
 */
export class Connection {
  /** @type {{event: UserEvent, source: Element}[]} */
  #unacknowledged = [];
  #count = 0;
  /** @type {WebSocket | undefined} */
  #socket;
  #live = false;
  #ended = false;
  #awaitingReply = false;
  #retryMillis = FIRST_RETRY_MILLIS;
  #url;
  #listener;

  /**
   * @param {URL} url
   * @param {{received(message: Message): void, lost(): void}} listener
   */
  constructor(url, listener) {
    this.#url = url;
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
    const event = { ...action, seq: ++this.#count };
    this.#unacknowledged.push({ event, source });
    if (this.#live) this.#transmit(event);
  }

  /**
   * Whether the server has yet to answer an event that passes the test.
   * @param {(event: UserEvent, source: Element) => boolean} test
   */
  awaits(test) {
    return this.#unacknowledged.some(({ event, source }) => test(event, source));
  }

  #connect() {
    const socket = new WebSocket(this.#url);
    socket.onmessage = (frame) => this.#receive(JSON.parse(frame.data));
    socket.onclose = () => this.#reconnect();
    this.#socket = socket;
    this.#awaitingReply = false;
  }

  /** @param {Message} message */
  #receive(message) {
    this.#awaitingReply = false;
    if ("ack" in message) {
      this.#unacknowledged = this.#unacknowledged.filter(({ event }) => event.seq > message.ack);
    }
    if (message.type === "changes" || this.#unacknowledged.length === 0) {
      this.#retryMillis = FIRST_RETRY_MILLIS;
    }
    if (message.type === "tree" && !this.#live) {
      this.#live = true;
      this.#unacknowledged.forEach(({ event }) => this.#transmit(event));
    }
    if (message.type === "gone") {
      this.#ended = true;
      this.#hangUp();
    }
    this.#listener.received(message);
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
