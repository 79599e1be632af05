package dev.formwork.template.internal.component;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.internal.tracking.Tracking;
import dev.formwork.plugin.Names;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.BindingChange;
import dev.formwork.template.spi.Host;
import dev.formwork.template.spi.Lifecycle;
import dev.formwork.template.spi.ModelValue;
import dev.formwork.value.Exposed;
import dev.formwork.view.ViewElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows an element to a plugin, and calls the plugin's hooks. A hook that throws stops no other.
 */
public final class PluginHost implements Host {
  private final LinkContext context;
  private final Scope scope;
  private final Node node;
  private final Element element;
  private final Attributes attributes;
  private final List<Lifecycle> lifecycles = new ArrayList<>(1);

  /** Makes the host of a plugin that works in {@code scope}. */
  public PluginHost(LinkContext context, Scope scope) {
    this.context = context;
    this.scope = scope;
    this.node = context.node();
    this.element = context.element();
    this.attributes = context.attributes();
    attributes.handToPlugin();
  }

  /** Runs a plugin's directive. */
  public static void link(AttributeDirective directive, LinkContext context) {
    PluginHost host = new PluginHost(context, context.scope());
    directive.link(host);
    host.initialize();
    host.postLink();
  }

  /** Makes a controller known under a name, and attaches its hooks if it has any. */
  public void adopt(String name, Object controller) {
    element.setController(name, controller);
    if (controller instanceof Lifecycle hooks && !isAttached(hooks)) {
      attach(hooks);
    }
  }

  /** By identity: a controller's own {@code equals} is a plugin's code, and may mean anything. */
  private boolean isAttached(Lifecycle hooks) {
    return lifecycles.stream().anyMatch(each -> each == hooks);
  }

  /** Calls the first hooks, and sees to it that the later ones will be called. */
  public void initialize() {
    setUp(Lifecycle::onInit);
    each(this::startChecking);
    if (hasHooks()) {
      scope.onDestroy(() -> each(Lifecycle::onDestroy));
    }
  }

  /** Says that the element is linked. */
  public void postLink() {
    setUp(Lifecycle::postLink);
  }

  /** A hook that fails at this stage may not have got to the rules that it adds. */
  private void setUp(Consumer<Lifecycle> hook) {
    each(
        hooks -> {
          try {
            hook.accept(hooks);
          } catch (RuntimeException failure) {
            element.document().noteGap();
            throw failure;
          }
        });
  }

  void changed(Map<String, BindingChange> changes) {
    each(hooks -> hooks.onChanges(changes));
  }

  boolean hasHooks() {
    return !lifecycles.isEmpty();
  }

  @Override
  public Scope scope() {
    return scope;
  }

  @Override
  public ViewElement element() {
    return element;
  }

  @Override
  public ModelController control() {
    return element
        .model()
        .orElseThrow(
            () ->
                new FormworkException(
                    Link.MISSING_CONTROLLER, "<" + element.tag() + "> needs ng-model"));
  }

  @Override
  public <T> ModelValue<T> model(String path, Class<T> type, T initial) {
    return new ModelPlace<>(element.document().scope(), path, type, initial);
  }

  @Override
  public <T extends @Nullable Object> CompletionStage<T> await(CompletionStage<T> work) {
    CompletableFuture<T> resumed = new CompletableFuture<>();
    CompletableFuture<Boolean> errand = new CompletableFuture<>(); // Its failure is the caller's.
    scope.apply(() -> scope.follow(errand));
    scope
        .digest()
        .whenComplete(
            work,
            (result, failure) -> {
              errand.complete(true);
              if (scope.isDestroyed()) {
                return;
              }
              if (failure == null) {
                resumed.complete(result);
              } else {
                resumed.completeExceptionally(failure);
              }
            });
    return resumed;
  }

  @Override
  public void addDirective(String name, String value) {
    context.addDirective(Names.camelCase(name), value);
  }

  @Override
  public Optional<FormController> form() {
    Element nearest = node == element ? element : node.parentElement();
    return Optional.ofNullable(nearest).map(place -> place.inherited(FormController.class));
  }

  @Override
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(attributes.text(Names.camelCase(name)));
  }

  @Override
  public void observe(String name, Consumer<@Nullable Object> listener) {
    attributes.observe(Names.camelCase(name), listener);
  }

  @Override
  public void setAttribute(String name, @Nullable Object value) {
    attributes.set(Names.camelCase(name), value);
  }

  @Override
  public void setClass(String name, boolean present) {
    element.setClass(name, present);
  }

  @Override
  public void on(String type, Consumer<Exposed> listener) {
    element.on(type, event -> scope.apply(() -> listener.accept(event)));
  }

  @Override
  public void requestFocus() {
    element.requestFocus();
  }

  @Override
  public void attach(Lifecycle hooks) {
    lifecycles.add(hooks);
  }

  private void startChecking(Lifecycle hooks) {
    if (hooks instanceof Lifecycle.Checking checking) {
      Watch everyPass =
          Watch.tracked(
              "doCheck of <" + element.tag() + ">",
              unused -> {
                Tracking.poll("is a doCheck hook");
                checking.doCheck();
                return null;
              });
      scope.watch(everyPass.at(element.location().orElse(null)), (value, before) -> {});
      checking.doCheck();
    }
  }

  private void each(Consumer<Lifecycle> hook) {
    for (Lifecycle hooks : List.copyOf(lifecycles)) {
      try {
        hook.accept(hooks);
      } catch (RuntimeException | LinkageError failure) {
        element.document().report(failure, element.location().orElse(null));
      }
    }
  }
}
