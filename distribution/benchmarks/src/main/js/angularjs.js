// Times AngularJS on the order: loading, an edit, and an idle digest, as lists of milliseconds.
// This is script time. It includes DOM writes, but no layout or paint.
const { addAngularJs, answer } = require('./chromium');

/** Runs in the page. With no rounds it only loads. */
function measure({ order, warmUp, rounds }) {
  const open = (what) => {
    const host = document.body.appendChild(document.createElement('div'));
    return { host, ...load(host, what) };
  };
  open(warmUp).host.remove();
  const { host, root, millis } = open(order);
  const rows = host.querySelectorAll('[ng-form]');
  const button = host.querySelector('button');
  const edits = order.edits.map(({ row, field, text }) => {
    const input = rows[row].querySelector(`[name=${field}]`);
    return () => {
      input.value = text;
      input.dispatchEvent(new Event('input'));
      if (button.disabled !== (text === '')) throw new Error(`Row ${row} did not follow its edit`);
    };
  });
  // The first round is for the compiler.
  const time = (steps) =>
    Array.from({ length: rounds && rounds + 1 }, () => {
      const start = performance.now();
      for (const step of steps) step();
      return (performance.now() - start) / steps.length;
    }).slice(1);
  const edit = time(edits);
  const idleDigest = time(edits.map(() => () => root.$digest()));
  host.remove();
  return { load: millis, edit, idleDigest, watchers: root.$$watchersCount };
}

answer(async (browser, { order, warmUp, loads, rounds }) => {
  const samples = [];
  while (samples.length < loads) {
    const page = await browser.newPage({ offline: true });
    await addAngularJs(page);
    const task = { order, warmUp, rounds: samples.length === 0 ? rounds : 0 };
    samples.push(await page.evaluate(measure, task));
    await page.close();
  }
  return { ...samples[0], load: samples.map((sample) => sample.load) };
});
