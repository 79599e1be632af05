package dev.formwork.testkit.internal.play;

import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.testkit.internal.script.Script;
import dev.formwork.testkit.internal.script.Step;
import dev.formwork.testkit.internal.script.UnplayableException;
import dev.formwork.view.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One run of a script: a form of its own, opened, driven step by step and closed. */
public final class Playback {
  private final Script script;
  private final Set<String> errors = new TreeSet<>();
  private @Nullable String firstFailure;

  private Playback(Script script) {
    this.script = script;
  }

  /** Returns the content of the snapshot after loading, and of the one after each step. */
  public static List<Map<String, Object>> play(
      Script script, Plugins plugins, boolean pollEverything) {
    Playback playback = new Playback(script);
    try (Stage stage = new Stage(script, plugins, pollEverything, playback::note)) {
      return playback.run(stage);
    }
  }

  private void note(Throwable failure) {
    errors.add(codeOf(failure));
    if (firstFailure == null) {
      firstFailure = failure.getMessage();
    }
  }

  /** A broken pattern is the browser's own error, for which AngularJS has no code. */
  private static String codeOf(Throwable failure) {
    String code = FormworkException.codeOf(failure);
    return code.equals("pattern") ? "other" : code;
  }

  private List<Map<String, Object>> run(Stage stage) {
    View view = stage.open();
    User user = new User(view);
    List<Map<String, Object>> snapshots = new ArrayList<>();
    snapshots.add(snapshot(view));
    for (Step step : script.steps()) {
      try {
        stage.perform(user.aim(step, snapshots.size()));
      } catch (UnplayableException e) {
        // An element is often absent because of something earlier, such as a missing controller.
        throw firstFailure == null
            ? e
            : new UnplayableException(
                e.getMessage() + "; the form had failed before: " + firstFailure);
      }
      snapshots.add(snapshot(view));
    }
    return snapshots;
  }

  private Map<String, Object> snapshot(View view) {

    Map<String, Object> snapshot = new LinkedHashMap<>();
    if (script.observe() != null) {
      snapshot.put("values", values(view.scope(), script.observe()));
    }
    if (script.probes() != null) {
      snapshot.put("attributes", Appearance.attributes(view.root(), script.probes()));
    }
    snapshot.put("text", Appearance.text(view.root()));
    snapshot.put("fields", Appearance.fields(view.root()));
    if (!errors.isEmpty()) {
      snapshot.put("errors", List.copyOf(errors));
      errors.clear();
    }
    return snapshot;
  }

  private static Map<String, @Nullable Object> values(Scope scope, List<String> expressions) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (String expression : expressions) {
      try {
        Notation.encodeInto(values, expression, scope.eval(expression));
      } catch (FormworkException | UnplayableException e) {
        throw new UnplayableException("cannot observe " + expression + ": " + e.getMessage());
      }
    }
    return values;
  }
}
