package dev.formwork.testkit.internal.play;

import dev.formwork.testkit.internal.script.Step;
import dev.formwork.testkit.internal.script.UnplayableException;
import dev.formwork.value.Json;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a script's steps into the events that a user interface would send. */
public final class User {
  private final View view;
  private @Nullable Mirror mirror;

  /** Makes the user of an open form. */
  public User(View view) {
    this.view = view;
  }

  /** Works out the next move from the view as it is now. Complaints give the step's number. */
  public Move aim(Step step, int number) {
    try {
      return new Move(step, eventFor(step));
    } catch (UnplayableException e) {
      throw new UnplayableException("step " + number + ": " + e.getMessage());
    }
  }

  private @Nullable ViewEvent eventFor(Step step) {
    if (step instanceof Step.Type type) {
      return new ViewEvent.Typed(find(type.on()).id(), type.text());
    }
    if (step instanceof Step.Choose choose) {
      return choose(find(choose.on()), choose.labels());
    }
    if (step instanceof Step.Key key) {
      return new ViewEvent.Key(find(key.on()).id(), key.key(), key.keyCode());
    }
    return step instanceof Step.Fire fire ? event(fire.event(), find(fire.on())) : null;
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

  private static @Nullable ViewEvent choose(ViewElement select, List<String> labels) {
    if (!select.tag().equals("select")) {
      throw new UnplayableException("choose needs a select, not <" + select.tag() + ">");
    }
    if (select.attribute("disabled").isPresent()) {
      return null;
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
    return new ViewEvent.Chosen(select.id(), ids);
  }

  private ViewElement find(Step.Target target) {
    if (mirror == null) {
      mirror = Mirror.following(view);
    }
    List<ViewElement> matches = mirror.select(target.selector());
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
