/** @file Brings a server-rendered form to life. */

/** @import {EventSink} from "./edits.js" */
/** @import {Message} from "./protocol.js" */
import { Accessibility } from "./accessibility.js";
import { Connection } from "./connection.js";
import { idOf } from "./controls.js";
import { Edits } from "./edits.js";
import { Feedback } from "./feedback.js";
import { Gestures } from "./gestures.js";
import { Journal } from "./journal.js";
import { Mirror } from "./mirror.js";

const root = part("[data-fw-socket]");
const { fwSocket = "", fwInstance = "", fwStamp = "", fwRestart, fwRevision, fwMaxFrame } = root.dataset;

const feedback = new Feedback(root, part(".fw-outcome"), part(".fw-notice"));
const journal = new Journal(root);
const connection = new Connection(socketUrl(), fwInstance, journal, {
  received,
  lost,
  canShow: (tree) => mirror.canShow(tree),
});

/** @type {EventSink} */
const sink = {
  send(source, action) {
    if (action.type !== "fire" && action.type !== "click") feedback.edited();
    if (action.type !== "fire") {
      feedback.acted();
      bookmark(true);
    }
    connection.send(source, { ...action, revision: mirror.revision, node: idOf(source) });
  },
  awaits: (test) => journal.awaits(test),
};

const edits = new Edits(sink, Number(fwMaxFrame));
const mirror = new Mirror(root, Number(fwRevision), part("script").nonce ?? "", (control, state) =>
  edits.receive(control, state),
);

new Gestures(root, sink, edits, { isBusy: () => mirror.busy, refuseOversized: () => feedback.oversized() }).start();
new Accessibility().watch(root);
connection.open();

/**
 * @param {Message} message
 * @param {boolean} rebuilt
 */
function received(message, rebuilt) {
  switch (message.type) {
    case "tree":
      mirror.reset(message.root, message.revision, rebuilt);
      edits.settle();
      feedback.connected();
      feedback.changed();
      root.dataset.fwConnection = "live";
      break;
    case "changes":
      mirror.apply(message.changes);
      edits.settle();
      feedback.changed();
      break;
    case "submitting":
      feedback.submitting();
      break;
    case "accepted":
    case "refused":
      if (message.type === "accepted" && !message.draft) bookmark(false);
      feedback.submitted(message);
      break;
    case "kept":
      feedback.keeping();
      break;
    case "unkept":
      feedback.keeping(message.message);
      break;
    case "resting":
      root.dataset.fwConnection = "resting";
      break;
    case "gone":
      feedback.expired();
      root.dataset.fwConnection = "expired";
      break;
  }
}

function lost() {
  feedback.disconnected();
  root.dataset.fwConnection = "lost";
}

/** Each load of the page counts its events from 1, and so needs a name of its own. */
function socketUrl() {
  const url = new URL(fwSocket, location.href);
  url.protocol = url.protocol.replace("http", "ws");
  url.searchParams.set("client", crypto.getRandomValues(new Uint32Array(2)).join("-"));
  url.searchParams.set("stamp", fwStamp);
  if (fwRestart) url.searchParams.set("restart", fwRestart);
  return url;
}

/**
 * Makes a reload come back to this copy of the form, whatever other tabs are doing.
 * @param {boolean} unfinished
 */
function bookmark(unfinished) {
  const url = new URL(location.href);
  if (unfinished) url.searchParams.set("resume", fwSocket.slice(fwSocket.lastIndexOf("/") + 1));
  else ["resume", "draft"].forEach((name) => url.searchParams.delete(name));
  if (url.href !== location.href) history.replaceState(null, "", url);
}

/**
 * A part of the page around the form.
 * @param {string} selector
 */
function part(selector) {
  const found = document.querySelector(`:is(head, body, body > main) > ${selector}`);
  if (!(found instanceof HTMLElement)) throw new Error(`The page has no ${selector}`);
  return found;
}
