package dev.formwork.embed;

import dev.formwork.expression.Expression;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.template.Template;
import dev.formwork.value.Values;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A form that a program has opened on an object of its own.
 *
 * <pre>{@code
 * Template template = Template.compile("guest.html", "<input ng-model='guest.name' required>");
 * try (var form = EmbeddedForm.open(template, "guest", new Guest("", 1), StandardRules.all())) {
 *   form.type("guest.name", "Mara");                       // or give form.view() to a UI
 *   Guest guest = form.submit().toCompletableFuture().join();
 * }
 * }</pre>
 *
 * <p>The form edits a copy, so a record serves as well as a bean, and cancelling is just closing.
 * Its methods may be called from any thread.
 *
 * @param <T> the type of the object
 */
public final class EmbeddedForm<T> implements AutoCloseable {
  private final Digest digest;
  private final View view;
  private final String name;
  private final Class<T> type;
  private final List<CompletableFuture<T>> submissions = new ArrayList<>();

  private EmbeddedForm(Digest digest, View view, String name, Class<T> type) {
    this.digest = digest;
    this.view = view;
    this.name = name;
    this.type = type;
    digest.onIdle(this::settle);
  }

  /**
   * Opens a form in US English and UTC.
   *
   * @param name what the template calls the object
   * @param plugins all its rules, even {@code required}, and its controllers, components and
   *     filters
   */
  public static <T> EmbeddedForm<T> open(
      Template template, String name, T value, Collection<? extends Plugin> plugins) {
    return open(template, name, value, Digest.builder().plugins(Plugins.of(plugins)));
  }

  /** Opens a form with the plugins, locale, zone, clock and error handler of these settings. */
  @SuppressWarnings("unchecked") // The class of a T makes Ts.
  public static <T> EmbeddedForm<T> open(
      Template template, String name, T value, Digest.Builder settings) {
    Digest digest = settings.build();
    Scope scope = digest.root().child().set(name, Values.copy(value, digest.zone()));
    Class<?> type =
        value instanceof Map ? Map.class : value instanceof List ? List.class : value.getClass();
    return new EmbeddedForm<>(digest, template.open(scope), name, (Class<T>) type);
  }

  /** Returns the live tree, for a UI to show and to send its events to. */
  public View view() {
    return view;
  }

  /**
   * Enters text as a user would.
   *
   * @param field the {@code ng-model} of an {@code input} or {@code textarea}, as it is written
   * @throws IllegalArgumentException if the view has no such field
   */
  public EmbeddedForm<T> type(String field, String text) {
    view.dispatch(new ViewEvent.Typed(digest.access(() -> textField(field).id()), text));
    return this;
  }

  /** Returns the keys of the rules that fail, by the {@code ng-model} of each invalid field. */
  public Map<String, List<String>> errors() {
    return digest.access(
        () -> {
          Map<String, List<String>> errors = new LinkedHashMap<>();
          fields()
              .filter(ModelController::isInvalid)
              .forEach(field -> errors.putIfAbsent(field.expression().text(), field.errors()));
          return Collections.unmodifiableMap(errors);
        });
  }

  /**
   * Returns a new object with what has been entered. An invalid field counts as empty.
   *
   * @throws FormworkException naming the property, if the type cannot hold what is there
   */
  public T value() {
    return value(type);
  }

  /** Returns what has been entered as another record or bean, matching properties by name. */
  public <R> R value(Class<R> other) {
    return digest.access(() -> Objects.requireNonNull(Values.toJava(data(), other, digest.zone())));
  }

  /** Sets the properties of an existing bean to what has been entered, and returns that bean. */
  public <B> B writeTo(B bean) {
    if (bean instanceof Record) {
      throw new IllegalArgumentException("a record cannot be changed; value() makes a new one");
    }
    return digest.access(
        () -> {
          Values.writeInto(bean, data(), digest.zone());
          return bean;
        });
  }

  /**
   * Commits pending text, runs {@code ng-submit} and waits for pending rules. The result is the
   * {@linkplain #value() value}, or a {@link FormworkException} with the code {@code invalid}.
   */
  public CompletionStage<T> submit() {
    return digest.access(
        () -> {
          if (digest.isClosed()) {
            throw new IllegalStateException("the form is closed");
          }
          view.submit();
          return expect();
        });
  }

  /** Gives a listener the value whenever the form is submitted and proves valid. */
  @SuppressWarnings("FutureReturnValueIgnored") // The outcome is handed on, whichever it is.
  public Registration onSubmit(Consumer<? super T> listener) {
    return digest.access(
        () ->
            view.onSubmit(
                request ->
                    expect().whenComplete((value, failure) -> tell(listener, value, failure))));
  }

  /** Ends the form, and cancels any submission that still waits for a rule. */
  @Override
  public void close() {
    digest.access(
        () -> {
          takeSubmissions().forEach(waiting -> waiting.cancel(false));
          view.close();
          digest.close();
          return true;
        });
  }

  private void tell(Consumer<? super T> listener, @Nullable T value, @Nullable Throwable failure) {
    if (value != null) {
      digest.apply(() -> listener.accept(value));
    } else if (failure instanceof FormworkException known && !known.code().equals("invalid")) {
      digest.report(known);
    }
  }

  private CompletableFuture<T> expect() {
    CompletableFuture<T> result = new CompletableFuture<>();
    submissions.add(result);
    return result;
  }

  private void settle() {
    if (submissions.isEmpty() || fields().anyMatch(ModelController::isPending)) {
      return;
    }
    for (CompletableFuture<T> waiting : takeSubmissions()) {
      try {
        requireValid();
        waiting.complete(value());
      } catch (FormworkException refusal) {
        waiting.completeExceptionally(refusal);
      }
    }
  }

  private void requireValid() {
    if (!fields().allMatch(ModelController::isValid)
        || view.root()
            .descendants()
            .flatMap(each -> each.form().stream())
            .anyMatch(FormController::isInvalid)) {
      throw new FormworkException("invalid", "the form is invalid: " + errors());
    }
  }

  private List<CompletableFuture<T>> takeSubmissions() {
    List<CompletableFuture<T>> taken = List.copyOf(submissions);
    submissions.clear();
    return taken;
  }

  private Object data() {
    return Objects.requireNonNull(
        Values.copy(view.scope().get(name), digest.zone()), () -> "the form has cleared " + name);
  }

  private Stream<ModelController> fields() {
    return view.root().descendants().flatMap(element -> element.model().stream());
  }

  private ViewElement textField(String field) {
    return view.root()
        .descendants()
        .filter(each -> each.tag().equals("input") || each.tag().equals("textarea"))
        .filter(each -> each.modelExpression().map(Expression::text).equals(Optional.of(field)))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no field has ng-model=\"" + field + "\""));
  }
}
