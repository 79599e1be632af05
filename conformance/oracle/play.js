// Runs in the page: plays one scenario on AngularJS and returns its snapshots. See docs/scenarios.md.
(function () {
  const nativeValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const collapse = (text) => text.replace(/[ \t\n\r\f]+/g, ' ').replace(/^ | $/g, '');
  const fire = (element, name) => element.dispatchEvent(new Event(name, { bubbles: name !== 'blur' && name !== 'focus', cancelable: true }));

  function decode(value) {
    return JSON.parse(JSON.stringify(value), (key, item) => (item && item.$date ? new Date(item.$date) : item));
  }

  function encode(value) {
    if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
    if (typeof value === 'function') return undefined;
    if (value === null || typeof value !== 'object') return value;
    if (value instanceof Date) return { $date: value.toJSON() };
    if (value.$setPristine) return { $control: value.$name || '' };
    if (Array.isArray(value)) return value.map(encode);
    const entries = Object.entries(value).filter(([key]) => !key.startsWith('$$'));
    return Object.fromEntries(entries.map(([key, item]) => [key, encode(item)]));
  }

  function virtualClock() {
    let now = 0;
    let lastId = 0;
    let tasks = [];
    const defer = (run, delay) => {
      tasks.push({ id: ++lastId, at: now + (delay || 0), run });
      return lastId;
    };
    defer.cancel = (id) => {
      const known = tasks.some((task) => task.id === id);
      tasks = tasks.filter((task) => task.id !== id);
      return known;
    };
    function advance(millis) {
      const until = now + millis;
      for (let guard = 0; guard < 10000; guard++) {
        tasks.sort((a, b) => a.at - b.at || a.id - b.id);
        if (!tasks.length || tasks[0].at > until) break;
        const task = tasks.shift();
        now = task.at;
        task.run();
      }
      now = until;
    }
    return { defer, advance };
  }

  function standInValidator(name, { valid, after }) {
    return ['$timeout', '$q', ($timeout, $q) => ({
      require: 'ngModel',
      link(scope, element, attributes, control) {
        const holds = (value) => control.$isEmpty(value) || !!scope.$eval(valid, { $value: value });
        if (after === undefined) control.$validators[name] = holds;
        else control.$asyncValidators[name] = (value) => $timeout(() => holds(value), after).then((ok) => ok || $q.reject());
      },
    })];
  }

  function component({ on = {}, ...definition }) {
    const hooks = { init: '$onInit', changes: '$onChanges', postLink: '$postLink', destroy: '$onDestroy' };
    function controller($scope) {
      for (const [hook, expression] of Object.entries(on)) this[hooks[hook]] = (changes) => $scope.$eval(expression, { changes });
    }
    return { ...definition, controller: ['$scope', controller] };
  }

  function createInjector(scenario, clock, errors) {
    const module = angular.module('scenario', ['ngMessages', 'ui.validate']);
    module.config(['$compileProvider', (compile) => compile.debugInfoEnabled(false)]);
    module.decorator('$browser', ['$delegate', (browser) => Object.assign(browser, { defer: clock.defer })]);
    module.value('$exceptionHandler', (error) => errors.add((/^\[[^:\]]+:(\w+)\]/.exec(error.message) || [0, 'other'])[1]));
    module.value('$rootElement', angular.element('<div></div>'));
    angular.forEach(scenario.validators, (rule, name) => module.directive(name, standInValidator(name, rule)));
    angular.forEach(scenario.components, (definition, name) => module.component(name, component(definition)));
    angular.forEach(scenario.filters, (expression, name) =>
      module.filter(name, ['$parse', ($parse) => ($value, ...$args) => $parse(expression)({ $value, $args })]));
    return angular.injector(['ng', 'scenario']);
  }

  function forgetTyped(field) {
    for (const key of ['typed', 'validity', 'value']) delete field[key];
  }

  // A browser hides text that it cannot parse: the value is empty and badInput is set. The user still sees it.
  function type(field, text) {
    if (field.tagName !== 'INPUT') {
      field.value = text;
    } else {
      nativeValue.set.call(field, text);
      const badInput = text !== '' && nativeValue.get.call(field) === '' && !/^(text|password|search|tel|email|url)$/.test(field.type);
      field.typed = field.type === 'range' ? undefined : text;
      Object.defineProperty(field, 'validity', { configurable: true, value: { badInput } });
      Object.defineProperty(field, 'value', {
        configurable: true,
        get: () => nativeValue.get.call(field),
        set(value) {
          forgetTyped(field);
          field.value = value;
        },
      });
    }
    fire(field, 'input');
  }

  function choose(select, labels) {
    const options = [...select.options];
    const missing = labels.find((label) => !options.some((option) => collapse(option.text) === label));
    if (missing !== undefined) throw new Error(`no option "${missing}"`);
    if (select.multiple) options.forEach((option) => (option.selected = labels.includes(collapse(option.text))));
    else select.selectedIndex = options.findIndex((option) => collapse(option.text) === labels[0]);
    fire(select, 'change');
  }

  function perform(step, root, scope, clock) {
    if (step.do === 'wait') return clock.advance(step.millis);
    if (step.do === 'eval') return scope.$apply(step.expression);
    const element = root.querySelectorAll(step.on)[step.index || 0];
    if (!element) throw new Error(`nothing matches ${step.on}`);
    root.querySelectorAll('form').forEach((form) => (form.noValidate = true));
    if (['type', 'choose'].includes(step.do) && (element.matches(':disabled') || element.readOnly)) return;
    if (step.do === 'type') return type(element, step.text);
    if (step.do === 'choose') return choose(element, step.labels);
    if (step.do === 'click') return element.click();
    if (step.do === 'key') return ['keydown', 'keypress', 'keyup'].forEach((name) =>
      element.dispatchEvent(new KeyboardEvent(name, { bubbles: true, key: step.key, keyCode: step.keyCode, which: step.keyCode })));
    if (['blur', 'focus', 'submit'].includes(step.do)) return fire(element, step.do);
    throw new Error(`unknown step ${step.do}`);
  }

  function visibleText(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    if (node.nodeType !== Node.ELEMENT_NODE || node.matches('.ng-hide, select, textarea, script, style')) return '';
    return [...node.childNodes].map(visibleText).join('');
  }

  function describeField(field) {
    const state = {};
    if (field.tagName === 'SELECT') {
      state.options = [...field.options].map((option) => collapse(option.text));
      state.selected = [...field.options].filter((option) => option.selected).map((option) => collapse(option.text));
    } else if (field.type === 'checkbox' || field.type === 'radio') state.checked = field.checked;
    else if (field.tagName !== 'BUTTON') state.text = field.typed ?? field.value;
    if (field.disabled) state.disabled = true;
    if (field.readOnly) state.readonly = true;
    if (field.closest('.ng-hide')) state.hidden = true;
    return state;
  }

  function readAttribute(root, probe) {
    const at = probe.lastIndexOf('@');
    const element = root.querySelector(probe.slice(0, at));
    const name = probe.slice(at + 1);
    if (!element) return undefined;
    return name === 'class' ? [...element.classList].sort().join(' ') : element.getAttribute(name) ?? undefined;
  }

  window.play = function (scenario) {
    const clock = virtualClock();
    const errors = new Set();
    const injector = createInjector(scenario, clock, errors);
    const scope = Object.assign(injector.get('$rootScope').$new(), decode(scenario.model || {}));
    const root = document.body.appendChild(document.createElement('div'));
    root.addEventListener('submit', (event) => event.preventDefault());
    root.addEventListener('reset', (event) => event.target.querySelectorAll('input').forEach(forgetTyped));
    root.addEventListener('click', (event) => event.target.closest('a') && event.preventDefault());

    // AngularJS reports a digest error and then throws it too; only a broken step ends the run.
    function snapshotAfter(action) {
      try {
        action();
        clock.advance(0);
      } catch (error) {
        if (!error.message.startsWith('[')) throw error;
        injector.get('$exceptionHandler')(error);
      }
      const each = (keys, read) => keys && Object.fromEntries(keys.map((key) => [key, read(key)]));
      const snapshot = {
        values: each(scenario.observe, (expression) => encode(scope.$eval(expression))),
        attributes: each(scenario.attributes, (probe) => readAttribute(root, probe)),
        text: collapse(visibleText(root)),
        fields: [...root.querySelectorAll('input, select, textarea, button')].map(describeField),
        errors: errors.size ? [...errors].sort() : undefined,
      };
      errors.clear();
      return snapshot;
    }

    try {
      root.innerHTML = scenario.template || '';
      const loaded = snapshotAfter(() => {
        injector.get('$compile')(root)(scope);
        scope.$apply();
      });
      return [loaded, ...(scenario.steps || []).map((step) => snapshotAfter(() => perform(step, root, scope, clock)))];
    } finally {
      root.remove();
    }
  };
})();
