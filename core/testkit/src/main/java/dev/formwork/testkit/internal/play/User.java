package dev.formwork.testkit.internal.play;

import dev.formwork.scope.VirtualTimers;
import dev.formwork.testkit.internal.script.Step;
import dev.formwork.testkit.internal.script.UnplayableException;
import dev.formwork.value.Json;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Turns a script's steps into the events that a user interface would send. */
final class User {
  private final View view;
  private final VirtualTimers clock;

  User(View view, VirtualTimers clock) {
    this.view = view;
    this.clock = clock;
  }

  void perform(Step step) {
    if (step instanceof Step.Wait wait) {
      clock.advance(Duration.ofMillis(wait.millis()));
    } else if (step instanceof Step.Eval eval) {
      view.scope().apply(eval.expression());
    } else if (step instanceof Step.Type type) {
      view.dispatch(new ViewEvent.Typed(find(type.on()).id(), type.text()));
    } else if (step instanceof Step.Choose choose) {
      choose(find(choose.on()), choose.labels());
    } else if (step instanceof Step.Key key) {
      view.dispatch(new ViewEvent.Key(find(key.on()).id(), key.key(), key.keyCode()));
    } else if (step instanceof Step.Fire fire) {
      view.dispatch(event(fire.event(), find(fire.on())));
    }
  }

  private static ViewEvent event(String name, ViewElement target) {
    return switch (name) {
      case "click" -> new ViewEvent.Clicked(target.id());
      case "focus" -> new ViewEvent.Focused(target.id());
      case "blur" -> new ViewEvent.Blurred(target.id());
      default ->
          target.tag().equals("form")
              ? new ViewEvent.Submitted(target.id())
              : new ViewEvent.Other(target.id(), name, Map.of());
    };
  }

  private void choose(ViewElement select, List<String> labels) {
    if (!select.tag().equals("select")) {
      throw new UnplayableException("choose needs a select, not <" + select.tag() + ">");
    }
    if (select.attribute("disabled").isPresent()) {
      return;
    }
    List<ViewElement> options = Appearance.options(select);
    List<String> offered = options.stream().map(Appearance::label).toList();
    for (String label : labels) {
      if (!offered.contains(label)) {
        throw new UnplayableException("no option \"" + label + "\" among " + Json.write(offered));
      }
    }
    boolean multiple = select.attribute("multiple").isPresent();
    List<String> wanted = multiple ? labels : labels.stream().limit(1).toList();
    List<Integer> ids =
        options.stream()
            .filter(option -> wanted.contains(Appearance.label(option)))
            .map(ViewElement::id)
            .toList();
    view.dispatch(new ViewEvent.Chosen(select.id(), ids));
  }

  private ViewElement find(Step.Target target) {
    List<ViewElement> matches = new Mirror(view.root()).select(target.selector());
    if (matches.isEmpty()) {
      throw new UnplayableException("nothing matches " + target.selector());
    }
    if (target.index() >= matches.size()) {
      throw new UnplayableException(
          "index %d is past the last of the %d that match %s"
              .formatted(target.index(), matches.size(), target.selector()));
    }
    return matches.get(target.index());
  }
}
