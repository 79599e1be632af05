// Times real key presses on Formwork's page, and then on the same page run by AngularJS. Each press
// empties a required field or fills it again, so a message comes or goes.
const { addAngularJs, answer } = require('./chromium');

const PATIENCE_MILLIS = 180_000;
const PAUSE_MILLIS = 50;

/** Runs in the page: selects the text of the middle row's item, and starts timing its message. */
function observe() {
  const rows = document.querySelectorAll('.item');
  const input = rows[Math.floor(rows.length / 2)];
  const messages = input.nextElementSibling;
  input.focus();
  input.select();
  let pressedAt;
  let done;
  addEventListener('keydown', (event) => (pressedAt = event.timeStamp), true);
  new MutationObserver(() => {
    if (!done || (messages.textContent.trim() === '') === (input.value === '')) return;
    const changed = performance.now() - pressedAt;
    const report = done;
    done = undefined;
    // A task that is posted from an animation frame runs when that frame has been painted.
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => report({ changed, painted: performance.now() - pressedAt });
      channel.port2.postMessage(null);
    });
  }).observe(messages, { childList: true, subtree: true });
  window.expectPress = () => {
    window.timing = new Promise((resolve, reject) => {
      done = resolve;
      setTimeout(() => reject(new Error('The message did not follow the key')), 60_000);
    });
  };
}

/** Runs in Formwork's page: the page without its form and scripts, and with its styles inline. */
async function surroundings() {
  const copy = document.documentElement.cloneNode(true);
  copy.querySelector('form').outerHTML = '<div id="host"></div>';
  for (const link of copy.querySelectorAll('link[rel=stylesheet]')) {
    link.outerHTML = `<style>${await (await fetch(link.href)).text()}</style>`;
  }
  copy.querySelectorAll('script, link').forEach((each) => each.remove());
  return `<!DOCTYPE html>${copy.outerHTML}`;
}

async function press(page, { warmUps, presses }) {
  await page.evaluate(observe);
  const samples = [];
  for (let count = 0; count < warmUps + presses; count++) {
    await page.evaluate(
      (pause) => new Promise((go) => requestAnimationFrame(() => setTimeout(go, pause))).then(expectPress),
      PAUSE_MILLIS,
    );
    await page.keyboard.press(count % 2 === 0 ? 'Backspace' : 'x');
    samples.push(await page.evaluate(() => timing));
  }
  const kept = samples.slice(warmUps);
  return { changed: kept.map((each) => each.changed), painted: kept.map((each) => each.painted) };
}

answer(async (browser, task) => {
  const ours = await browser.newPage();
  ours.setDefaultTimeout(PATIENCE_MILLIS);
  await ours.goto(task.address);
  await ours.waitForFunction(() => document.querySelector('[data-fw-connection=live]') !== null);
  const formwork = await press(ours, task);
  const html = await ours.evaluate(surroundings);
  await ours.close();

  const theirs = await browser.newPage({ offline: true });
  await theirs.setContent(html);
  await addAngularJs(theirs);
  await theirs.evaluate((order) => void load(document.getElementById('host'), order), task.order);
  return { formwork, angularJs: await press(theirs, task) };
});
