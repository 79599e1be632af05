package dev.formwork.scope;

import dev.formwork.annotation.Internal;
import dev.formwork.expression.Environment;
import dev.formwork.expression.Expression;
import dev.formwork.expression.Filter;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The names that expressions see, and the watchers that follow them.
 *
 * <pre>{@code
 * Scope order = Digest.create().root().child();
 * order.set("rows", List.of(Map.of("price", 2.5)));
 * order.watchCollection("rows", (rows, before) -> System.out.println("rows changed"));
 * order.apply("rows.push({price: 4})");
 * int count = order.eval("rows.length", int.class);
 * }</pre>
 *
 * <p>A {@linkplain #child child} sees its parent's names, until it sets one of its own that hides
 * the parent's. An {@linkplain #isolate isolate} sees none. From other threads, use a scope inside
 * {@link #apply}.
 */
public final class Scope implements Environment {
  /** The name of the event that a scope and its descendants receive when it is destroyed. */
  public static final String DESTROY = "$destroy";

  /** How deeply scopes may nest. */
  public static final int MAX_DEPTH = 1000;

  private static final Object ABSENT = new Object();

  final ScopePosition position;
  private final Digest digest;
  private final @Nullable Scope inheritsFrom;
  private final ModelObject properties = new ModelObject();
  private @Nullable Object backing;
  @Nullable Watcher newestWatcher;
  @Nullable EventListeners eventListeners;
  private @Nullable Listeners destroyListeners;
  private boolean destroyed;

  Scope(Digest digest, @Nullable Scope parent, @Nullable Scope inheritsFrom) {
    this.digest = digest;
    this.inheritsFrom = inheritsFrom;
    this.position =
        new ScopePosition(this, parent == null ? null : parent.position, digest.nextNumber());
  }

  /** Makes a scope below this one that sees this one's names. */
  public Scope child() {
    return adopt(this);
  }

  /**
   * Makes a scope that sees this one's names but stands below {@code owner}, and is destroyed with
   * it. Transcluded content lives in such a scope.
   */
  public Scope child(Scope owner) {
    return owner.adopt(this);
  }

  /** Makes a scope below this one that sees none of this one's names. */
  public Scope isolate() {
    return adopt(null);
  }

  /** Returns the scope above this one, or null for the root. */
  public @Nullable Scope parent() {
    return position.parent == null ? null : position.parent.scope;
  }

  /** Returns the scopes directly below this one, oldest first. */
  public List<Scope> children() {
    return position.children();
  }

  /** Returns the digest to which this scope belongs. */
  public Digest digest() {
    return digest;
  }

  /** Returns the names that were set on this very scope. It is live: writing to it sets them. */
  public ModelObject ownProperties() {
    return properties;
  }

  /**
   * Returns a name's value, or null if it has none. {@link #property} tells undefined from null.
   */
  public @Nullable Object get(String name) {
    Object value = property(name);
    return value == Undefined.VALUE ? null : value;
  }

  /** Sets a name. Maps and lists are copied into tracked ones; other Java objects are polled. */
  public Scope set(String name, @Nullable Object value) {
    properties.put(name, Values.fromJava(value, zone()));
    return this;
  }

  /** Evaluates an expression. The result is a {@linkplain dev.formwork.value model value}. */
  public @Nullable Object eval(String expression) {
    return Expression.parse(expression).evaluate(this);
  }

  /** Evaluates an expression in which {@code locals} hide the scope's names. */
  public @Nullable Object eval(String expression, Map<String, ?> locals) {
    return Expression.parse(expression).evaluate(this, locals);
  }

  /** Evaluates an expression and converts the result: to a number, a date, a record, a bean. */
  public <T> @Nullable T eval(String expression, Class<T> type) {
    return Values.toJava(eval(expression), type, zone());
  }

  /** Evaluates an expression within {@link Digest#apply}. */
  public void apply(String expression) {
    digest.apply(() -> eval(expression));
  }

  /** See {@link Digest#apply}. */
  public void apply(Runnable task) {
    digest.apply(task);
  }

  /** See {@link Digest#evalAsync}. */
  public void evalAsync(Runnable task) {
    digest.evalAsync(task);
  }

  /** See {@link Digest#applyAsync}. */
  public void applyAsync(Runnable task) {
    digest.applyAsync(task);
  }

  /** See {@link Digest#postDigest}. */
  public void postDigest(Runnable task) {
    digest.postDigest(task);
  }

  /** Applies {@code task} after {@code delay}, unless this scope has been destroyed by then. */
  public Registration timeout(Duration delay, Runnable task) {
    return digest.access(() -> new ScopedTimer(this).once(delay, task));
  }

  /** Applies {@code task} after every {@code period}, until this scope is destroyed. */
  public Registration interval(Duration period, Runnable task) {
    return digest.access(() -> new ScopedTimer(this).repeatedly(period, task));
  }

  /** Calls {@code listener} in the next digest, and whenever the watched value has changed. */
  public Registration watch(Watch watch, Watch.Listener listener) {
    return destroyed ? Registration.NONE : Watcher.start(this, watch, listener);
  }

  /** Watches an expression by reference. */
  public Registration watch(String expression, Watch.Listener listener) {
    return watch(Watch.of(expression), listener);
  }

  /**
   * Watches any Java value. Nobody can tell what {@code value} reads, so it is called on every pass
   * of every digest. Results are compared with {@code equals}; collections and maps by reference.
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The listener gets only what the supplier gave.
  public <T extends @Nullable Object> Registration watch(
      Supplier<T> value, BiConsumer<T, T> listener) {
    return watch(Watch.polled(value), (now, before) -> listener.accept((T) now, (T) before));
  }

  /** Watches the items of a list, or the properties of an object. */
  public Registration watchCollection(String expression, Watch.Listener listener) {
    return watch(Watch.of(expression).collection(), listener);
  }

  /** Watches everything within a value, at any depth. */
  public Registration watchDeep(String expression, Watch.Listener listener) {
    return watch(Watch.of(expression).deep(), listener);
  }

  /** Calls {@code listener} with all the new and all the old values when any has changed. */
  public Registration watchGroup(
      List<Watch> watches, BiConsumer<List<@Nullable Object>, List<@Nullable Object>> listener) {
    return new WatchGroup(this, watches, listener);
  }

  /** Listens for the events of this name that reach this scope. */
  public Registration on(String name, Consumer<ScopeEvent> listener) {
    return EventRouting.listen(this, name, listener);
  }

  /** Runs {@code task} when this scope is destroyed, just after its {@link #DESTROY} listeners. */
  public Registration onDestroy(Runnable task) {
    if (destroyListeners == null) {
      destroyListeners = new Listeners();
    }
    return destroyListeners.add(task);
  }

  /** Sends an event to this scope and then to each one above it. */
  public ScopeEvent emit(String name, @Nullable Object... arguments) {
    return EventRouting.emit(ScopeEvent.of(name, this, arguments));
  }

  /** Sends an event to this scope and then to all below it, depth first. */
  public ScopeEvent broadcast(String name, @Nullable Object... arguments) {
    return EventRouting.broadcast(ScopeEvent.of(name, this, arguments));
  }

  /** Ends this scope and all below it: they are told, parents first, and their watchers stop. */
  public void destroy() {
    if (destroyed) {
      return;
    }
    ScopeEvent event = ScopeEvent.of(DESTROY, this);
    EventRouting.descend(this, scope -> scope.end(event));
    position.leave();
  }

  /** Says whether this scope, or one above it, has been destroyed. */
  public boolean isDestroyed() {
    return destroyed;
  }

  @Override
  public @Nullable Object property(String name) {
    for (Scope scope = this; scope != null; scope = scope.inheritsFrom) {
      Object value = scope.properties.getOrDefault(name, ABSENT);
      if (value == ABSENT && scope.backing != null) {
        Object member = Values.property(scope.backing, name, zone());
        value = member == Undefined.VALUE ? ABSENT : member;
      }
      if (value != ABSENT) {
        return value;
      }
    }
    return name.startsWith("$") ? ScopeMembers.get(this, name) : Undefined.VALUE;
  }

  @Override
  public void setProperty(String name, @Nullable Object value) {
    if (isBacked(name)) {
      Values.setProperty(backing, name, value, zone());
    } else {
      properties.put(name, value);
    }
  }

  @Override
  public boolean hasProperty(String name) {
    return properties.containsKey(name) || isBacked(name);
  }

  /** Makes the public methods and properties of a Java object names of this new scope. */
  @Internal
  public void expose(Object bean) {
    backing = bean;
  }

  private boolean isBacked(String name) {
    return backing != null && !properties.containsKey(name) && Values.keys(backing).contains(name);
  }

  @Override
  public List<String> propertyNames() {
    return List.copyOf(properties.keySet());
  }

  @Override
  public @Nullable Filter filter(String name) {
    return digest.filter(name);
  }

  @Override
  public void follow(CompletionStage<?> work) {
    digest.openStages().follow(work);
  }

  @Override
  public Plugins plugins() {
    return digest().plugins();
  }

  @Override
  public Locale locale() {
    return digest.locale();
  }

  @Override
  public ZoneId zone() {
    return digest.zone();
  }

  DigestLoop loop() {
    return digest.loop;
  }

  private Scope adopt(@Nullable Scope names) {
    if (position.depth >= MAX_DEPTH) {
      throw new FormworkException("limit", "scopes are nested more than " + MAX_DEPTH + " deep");
    }
    Scope child = new Scope(digest, this, names);
    child.destroyed = destroyed;
    return child;
  }

  private boolean end(ScopeEvent event) {
    destroyed = true;
    EventRouting.deliver(this, event);
    if (destroyListeners != null) {
      destroyListeners.runEach(digest.loop);
    }
    eventListeners = null;
    destroyListeners = null;
    while (newestWatcher != null) {
      newestWatcher.remove();
    }
    return true;
  }
}
