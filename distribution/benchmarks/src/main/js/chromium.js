// What the scripts share: their task, a browser, and AngularJS as it is set up for production.
const { execSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const { chromium } = require('playwright-core');

/** Calls `work(browser, task)` with the task in the file named first, and prints its answer. */
exports.answer = async (work) => {
  const task = JSON.parse(readFileSync(process.argv[2], 'utf8'));
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM || execSync('command -v chromium').toString().trim(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  try {
    console.log(JSON.stringify({ chromium: browser.version(), ...(await work(browser, task)) }));
  } finally {
    await browser.close();
  }
};

/** Gives a page AngularJS, and `load(host, order)`, which returns the root scope and its time. */
exports.addAngularJs = async (page) => {
  for (const library of ['angular/angular.min.js', 'angular-messages/angular-messages.min.js']) {
    await page.addScriptTag({ path: require.resolve(library) });
  }
  await page.evaluate(() => {
    angular.module('production', ['ngMessages']).config([
      '$compileProvider',
      (compiler) => {
        compiler.debugInfoEnabled(false);
        compiler.commentDirectivesEnabled(false);
        compiler.cssClassDirectivesEnabled(false);
      },
    ]);
    window.load = (host, order) => {
      const services = angular.bootstrap(document.createElement('div'), ['production']);
      const root = services.get('$rootScope');
      const compile = services.get('$compile');
      const scope = Object.assign(root.$new(), JSON.parse(order.model));
      host.innerHTML = order.template;
      const start = performance.now();
      compile(host.firstElementChild)(scope);
      root.$digest();
      return { root, millis: performance.now() - start };
    };
  });
};
