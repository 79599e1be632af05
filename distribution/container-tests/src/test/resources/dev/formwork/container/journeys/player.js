// Plays recorded scenarios on served forms. Loading a page for each would take minutes, so each
// form's page is fetched into this one, and the client's entry module is run on it afresh.
const [stagePort] = arguments;
const PATIENCE_MILLIS = 5000;
const tidy = (text) => text.split(/[ \t\n\r\f]+/).filter(Boolean).join(" ");
const pause = () => new Promise((resume) => setTimeout(resume, 2));
const canonical = (value) =>
  JSON.stringify(value, (key, item) =>
    item?.constructor === Object ? Object.fromEntries(Object.entries(item).sort()) : item);

/** Scenarios are recorded in quirks mode, where the case of a class does not count. */
const asRecorded = (selector) => selector.replace(/\[[^\]]*\]|\.([\w-]+)/g, (all, name) => (name ? `[class~="${name}" i]` : all));

let socket;
window.setInterval = () => 0; // The pages that are over need no heartbeat.
window.WebSocket = class extends WebSocket {
  sent = 0;
  acknowledged = 0;
  heard = 0;

  constructor(url) {
    super(url);
    socket = this;
    this.addEventListener("message", ({ data }) => {
      this.heard++;
      this.acknowledged = JSON.parse(data).ack ?? this.acknowledged;
      setTimeout(() => this.wake?.());
    });
  }

  send(frame) {
    this.sent = JSON.parse(frame).seq ?? this.sent;
    super.send(frame);
  }

  async until(condition) {
    const end = performance.now() + 6 * PATIENCE_MILLIS;
    while (!condition()) {
      if (performance.now() > end) throw new Error("the server does not answer");
      await new Promise((resume) => setTimeout((this.wake = resume), 100));
    }
  }

  /** Waits until the server has answered all that was sent, and what it pushed before is here. */
  async drain() {
    const heard = this.heard;
    if (this.sent === this.acknowledged) this.send('{"type":"ping"}');
    await this.until(() => this.heard > heard && this.acknowledged >= this.sent);
  }
};

async function cue(name, body) {
  const reply = await fetch(`http://127.0.0.1:${stagePort}/${name}`, { method: "POST", body: JSON.stringify(body) });
  if (!reply.ok) throw new Error(`the stage could not ${name}`);
}

// No script can put into a number or date field the half-finished text that a user can. Such text
// is kept here, and the field reports bad input, until the client gives it another value.
const entered = new WeakMap();
function enter(field, text) {
  const inherited = Object.getPrototypeOf(field);
  const forget = () => {
    entered.delete(field);
    delete field.validity;
    delete field.value;
  };
  forget();
  field.value = text;
  if (field.value !== text && field.localName === "input" && field.type !== "range") {
    entered.set(field, text);
    const badInput = field.value === "" && /number|date|time|month|week/.test(field.type);
    Object.defineProperties(field, {
      validity: { configurable: true, value: { badInput } },
      value: {
        configurable: true,
        get: () => Reflect.get(inherited, "value", field),
        set: (value) => (forget(), (field.value = value)),
      },
    });
  }
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

function act(step, target) {
  const locked = target.matches(":disabled") || target.readOnly;
  if (step.do === "type") {
    if (!locked) enter(target, step.text);
  } else if (step.do === "choose") {
    if (locked) return;
    const wanted = [...target.options].filter((option) => step.labels.includes(tidy(option.text)));
    target.selectedIndex = -1;
    wanted.slice(0, target.multiple ? undefined : 1).forEach((option) => (option.selected = true));
    target.dispatchEvent(new Event("change", { bubbles: true }));
  } else if (step.do === "click") {
    target.click();
  } else if (step.do === "key") {
    const details = { bubbles: true, key: step.key, keyCode: step.keyCode, which: step.keyCode };
    for (const phase of ["down", "press", "up"]) target.dispatchEvent(new KeyboardEvent(`key${phase}`, details));
  } else {
    target.dispatchEvent(new Event(step.do, { bubbles: step.do === "submit", cancelable: true }));
  }
}

function look(root, probes) {
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  let text = "";
  while (texts.nextNode()) {
    if (!texts.currentNode.parentElement.closest(".ng-hide, select, textarea, style")) text += texts.currentNode.data;
  }
  const labels = (options) => Array.from(options, (option) => tidy(option.text));
  const fields = Array.from(root.querySelectorAll("input, select, textarea, button"), (field) => ({
    ...(field.localName === "select" ? { options: labels(field.options), selected: labels([...field.options].filter((option) => option.selected)) }
      : /checkbox|radio/.test(field.type) ? { checked: field.checked }
      : field.localName === "button" ? {}
      : { text: entered.get(field) ?? field.value }),
    disabled: field.disabled || undefined,
    readonly: field.readOnly || undefined,
    hidden: field.closest(".ng-hide") ? true : undefined,
  }));
  const attributes = probes && {};
  for (const probe of probes ?? []) {
    const [, selector, name] = /^(.*)@(.*)$/s.exec(probe);
    const element = root.querySelector(selector);
    attributes[probe] = (name === "class" && element ? [...element.classList].sort().join(" ") : element?.getAttribute(name)) ?? undefined;
  }
  return { text: tidy(text), fields, attributes };
}

/** Timers that are due at once run a moment after the acknowledgement, hence the patience. */
async function compare(root, scenario, index) {
  const end = performance.now() + PATIENCE_MILLIS;
  for (;;) {
    const seen = look(root, scenario.attributes);
    const wanted = scenario.expected[index];
    const key = Object.keys(seen).find((each) => canonical(seen[each]) !== canonical(wanted[each]));
    if (!key) return;
    if (performance.now() > end) {
      throw new Error(`step ${index}, ${key}: wanted ${canonical(wanted[key])}, got ${canonical(seen[key])}`);
    }
    await pause();
  }
}

let count = 0;
async function play(scenario) {
  const form = `scenario-${++count}`;
  // No scenario here moves the clock, so an answer that takes any time at all never comes.
  for (const rule of Object.values(scenario.validators ?? {})) rule.after &&= 3_600_000;
  await cue("offer", { model: {}, ...scenario, expected: undefined, form });
  const reply = await fetch(`/forms/${form}`);
  const page = new DOMParser().parseFromString(await reply.text(), "text/html");
  if (!reply.ok) return `refused: ${tidy(page.body.textContent)}`;
  document.body.replaceWith(page.body);
  const root = document.querySelector("[data-fw-socket]");
  root.addEventListener("click", (event) => event.target.closest("a") && event.preventDefault());
  const id = root.dataset.fwSocket.split("/").pop();
  try {
    await import(`${document.querySelector("script[src]").src}?${count}`);
    await socket.until(() => root.dataset.fwConnection === "live");
    await compare(root, scenario, 0);
    for (const [index, step] of (scenario.steps ?? []).entries()) {
      if (step.do === "eval") {
        await cue("eval", { id, expression: step.expression });
      } else {
        const target = root.querySelectorAll(asRecorded(step.on))[step.index ?? 0];
        // No user can work a hidden element, so a served form ignores it, and the comparison ends.
        if (target.closest(".ng-hide, [hidden]")) break;
        act(step, target);
      }
      await socket.drain();
      await compare(root, scenario, index + 1);
    }
    return "";
  } finally {
    socket.onclose = socket.onmessage = null;
    socket.close();
    await cue("close", { id });
  }
}

window.play = (json) => play(JSON.parse(json)).catch((failure) => failure.message);
