package dev.formwork.runtime.internal.binding;

import dev.formwork.expression.Expression;
import dev.formwork.view.Repetition;
import dev.formwork.view.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A list in the model whose items an {@code ng-repeat} shows as rows.
 *
 * @param source names the list, without any filters; it need not exist yet
 */
public record RepeatedList(Repetition repetition, Expression source, ModelPath path) {
  private static final Pattern IDENTITY = Pattern.compile("\\strack\\s+by\\s+(.+?)\\s*$");
  private static final Pattern PROPERTY = Pattern.compile("[$\\w]+\\.([$\\w]+)");

  /** The view's lists. Read them before the model changes. */
  public static List<RepeatedList> allIn(View view) {
    ModelPaths paths = new ModelPaths();
    List<RepeatedList> lists = new ArrayList<>();
    for (Repetition each : view.repetitions()) {
      Repeat.parse(each.clause())
          .flatMap(repeat -> paths.expression(repeat.source()))
          .ifPresent(
              source ->
                  paths
                      .resolve(source, each.scope(), each.parent())
                      .ifPresent(path -> lists.add(new RepeatedList(each, source, path))));
    }
    return lists;
  }

  /** What the model holds there now. */
  public @Nullable Object value() {
    return source.evaluate(repetition.scope());
  }

  /** Whether rows are told apart by their place, so that equal items are allowed. */
  public boolean isTrackedByIndex() {
    return identity().equals("$index");
  }

  /** The property that tells rows apart, as {@code id} does in {@code track by row.id}. */
  public Optional<String> trackedProperty() {
    Matcher property = PROPERTY.matcher(identity());
    return property.matches() ? Optional.of(property.group(1)) : Optional.empty();
  }

  private String identity() {
    Matcher identity = IDENTITY.matcher(repetition.clause());
    return identity.find() ? identity.group(1) : "";
  }
}
