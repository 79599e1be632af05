package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.scope.VirtualTimers;
import dev.formwork.view.View;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;

/** An open template that checks, after every step, that its changes rebuild its tree. */
final class OpenTemplate {
  final List<Throwable> errors = new ArrayList<>();
  final List<List<ViewChange>> batches = new ArrayList<>();
  final VirtualTimers timers = new VirtualTimers();
  final Scope scope;
  final View view;
  private final Mirror mirror;

  OpenTemplate(String html, String setUp, Plugin... plugins) {
    this(Template.compile("test.html", html), setUp, plugins);
  }

  OpenTemplate(Template template, String setUp, Plugin... plugins) {
    this(template, false, setUp, plugins);
  }

  OpenTemplate(Template template, boolean pollEverything, String setUp, Plugin... plugins) {
    Digest digest =
        Digest.builder()
            .pollEverything(pollEverything)
            .timers(timers)
            .plugins(Plugins.of(plugins))
            .onError(errors::add)
            .build();
    scope = digest.root().child();
    scope.eval(setUp);
    view = template.open(scope);
    mirror = new Mirror(view.root());
    view.subscribe(batches::add);
    view.subscribe(mirror::apply);
  }

  /** Applies an expression and returns the changes. */
  List<ViewChange> apply(String expression) {
    return changesOf(() -> scope.apply(expression));
  }

  /** Dispatches an event and returns the changes. */
  List<ViewChange> send(ViewEvent event) {
    return changesOf(() -> view.dispatch(event));
  }

  List<ViewChange> changesOf(Runnable step) {
    batches.clear();
    step.run();
    assertThat(mirror.toString()).isEqualTo(new Mirror(view.root()).toString());
    assertThat(batches).hasSizeLessThan(2).allSatisfy(batch -> assertThat(batch).isNotEmpty());
    return batches.isEmpty() ? List.of() : batches.get(0);
  }

  ViewElement first(String tag) {
    return view.root()
        .descendants()
        .filter(each -> each.tag().equals(tag))
        .findFirst()
        .orElseThrow();
  }

  String text() {
    return view.root().textContent();
  }

  List<String> errorCodes() {
    return errors.stream().map(FormworkException::codeOf).distinct().toList();
  }
}
