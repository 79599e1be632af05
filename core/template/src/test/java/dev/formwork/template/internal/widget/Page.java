package dev.formwork.template.internal.widget;

import dev.formwork.form.Verdict;
import dev.formwork.message.MessageProvider;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.scope.VirtualTimers;
import dev.formwork.template.Template;
import dev.formwork.value.Values;
import dev.formwork.view.View;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** An open template, used as a person would. The rule {@code ok} judges by what is typed. */
final class Page {
  private record Judge(String name, Function<String, Verdict> verdict) implements Rule {
    @Override
    public Verdict check(Input input) {
      return verdict.apply(Values.display(input.value()));
    }
  }

  private record Texts(String name, Map<String, String> texts) implements MessageProvider {
    @Override
    public Optional<String> find(String key, Locale locale) {
      return Optional.ofNullable(texts.get(key));
    }
  }

  private static final Plugin TEXTS =
      new Texts(
          "texts",
          Map.of(
              "ok", "{label} is {value}",
              "unchecked", "{label} unchecked",
              "formwork.section", "{label} has {count}",
              "formwork.inSection", "{label}: {message}"));

  final List<Throwable> errors = new ArrayList<>();
  final List<ViewChange> changes = new ArrayList<>();
  final Scope scope;
  final View view;

  Page(boolean polling, String setUp, String html) {
    scope =
        Digest.builder()
            .timers(new VirtualTimers())
            .locale(Locale.ENGLISH)
            .plugins(Plugins.of(TEXTS, new Judge("ok", Page::judge)))
            .pollEverything(polling)
            .onError(errors::add)
            .build()
            .root();
    scope.eval(setUp);
    view = Template.compile("page.html", html).open(scope);
    view.subscribe(changes::addAll);
  }

  private static Verdict judge(String text) {
    if (text.equals("boom")) {
      return Verdict.unchecked();
    }
    return text.equals("odd") ? Verdict.warning() : Verdict.of(!text.startsWith("bad"));
  }

  void swapRuleForOneThatRefusesAll() {
    scope.digest().usePlugins(Plugins.of(TEXTS, new Judge("ok", text -> Verdict.invalid())));
  }

  /** Finds by tag, class or name. */
  Stream<ViewElement> all(String what) {
    return view.root()
        .descendants()
        .filter(
            each ->
                each.tag().equals(what)
                    || each.hasClass(what)
                    || each.attribute("name").orElse("").equals(what));
  }

  ViewElement one(String what) {
    return all(what).findFirst().orElseThrow(() -> new AssertionError("no " + what + errors));
  }

  String attribute(String what, String name) {
    return one(what).attribute(name).orElse("");
  }

  List<String> texts(String what) {
    if (!errors.isEmpty()) {
      throw new AssertionError(errors.get(0));
    }
    return all(what).map(ViewElement::textContent).toList();
  }

  void type(String name, String text) {
    view.dispatch(new ViewEvent.Typed(one(name).id(), text, false));
  }

  void leave(String name) {
    view.dispatch(new ViewEvent.Blurred(one(name).id()));
  }

  void click(String what) {
    view.dispatch(new ViewEvent.Clicked(one(what).id(), Map.of()));
  }
}
