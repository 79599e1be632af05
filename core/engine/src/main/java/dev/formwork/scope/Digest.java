package dev.formwork.scope;

import dev.formwork.annotation.Internal;
import dev.formwork.expression.Filter;
import dev.formwork.internal.tracking.Source;
import dev.formwork.internal.tracking.Tracking;
import dev.formwork.plugin.Plugins;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One open form's engine: a tree of {@linkplain #root() scopes}, the loop that keeps their watchers
 * up to date, and the queue through which all changes enter.
 *
 * <pre>{@code
 * Scope scope = Digest.create().root();
 * scope.watch("price * count", (total, before) -> System.out.println(total));
 * scope.apply("price = 2.5; count = 4"); // prints 10.0
 * }</pre>
 *
 * <p>A digest has no thread of its own. Its methods may be called from any thread, and from inside
 * one another; scopes, controllers and the model are for use inside them, or by a program with only
 * one thread. {@link #apply} and {@link #access} wait their turn on the calling thread, so code
 * that is running in one form should reach another by {@link #post}, which never waits.
 */
public final class Digest implements AutoCloseable {
  /**
   * How much work a digest has done since it was made.
   *
   * @param watchers how many watchers exist now
   * @param passes how many passes have run
   * @param evaluations how often any watcher was evaluated
   */
  public record Statistics(int watchers, long passes, long evaluations) {}

  final DigestLoop loop;
  final RunningTimers schedule;
  private final SerialQueue queue;
  private final Scope root;
  private final Consumer<Throwable> errors;
  private final Listeners idleListeners = new Listeners();
  private final Listeners pluginListeners = new Listeners();
  private final Source pluginReaders = new Source();
  private final Locale locale;
  private final Locale notation;
  private final ZoneId zone;
  private volatile Plugins plugins;
  private volatile Plugins defaults = Plugins.none();
  private @Nullable OpenStages openStages;
  private volatile boolean closed;
  private long lastNumber;

  private Digest(Builder builder) {
    errors = builder.errors;
    plugins = builder.plugins;
    locale = builder.locale;
    notation = builder.notation == null ? locale : builder.notation;
    zone = builder.zone;
    queue = new SerialQueue(builder.executor);
    loop = new DigestLoop(builder.pollEverything, this::report);
    schedule = new RunningTimers(this, builder.timers);
    root = new Scope(this, null, null);
  }

  /** Makes a digest with the builder's defaults. */
  public static Digest create() {
    return builder().build();
  }

  /** Begins a digest with another clock, executor, locale or set of plugins. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the scope from which all others descend. */
  public Scope root() {
    return root;
  }

  /**
   * Runs {@code task} and brings the watchers up to date. Inside a running digest it only runs the
   * task, and that digest does the rest. What the task throws is {@linkplain #report reported}.
   */
  public void apply(Runnable task) {
    if (queue.isCurrent()) {
      loop.apply(task);
    } else {
      access(
          () -> {
            loop.apply(task);
            return true;
          });
    }
  }

  /** Like {@link #apply}, but returns at once; the task runs when earlier ones are done. */
  public void post(Runnable task) {
    accessLater(() -> loop.apply(task));
  }

  /**
   * Waits for the form's turn and runs {@code work} with no digest of its own: to read consistent
   * state, or to make several {@link #apply} calls that others see as one. What it throws is
   * thrown.
   */
  public <T extends @Nullable Object> T access(Supplier<T> work) {
    return queue.isCurrent() ? work.get() : queue.await(() -> takeTurn(work));
  }

  /** Like {@link #access}, but returns at once. What the task throws is reported. */
  public void accessLater(Runnable task) {
    queue.submit(
        () ->
            takeTurn(
                () -> {
                  if (!closed) {
                    loop.guard(task);
                  }
                  return true;
                }));
  }

  /** Runs {@code task} at the start of the next pass, and sees to it that there will be one. */
  public void evalAsync(Runnable task) {
    if (queue.isCurrent() && loop.isApplying()) {
      loop.beforeNextPass(task);
    } else {
      access(
          () -> {
            loop.beforeNextPass(task);
            return schedule.soon(() -> {});
          });
    }
  }

  /** Runs {@code task} shortly. All the tasks that arrive until then share one digest. */
  public void applyAsync(Runnable task) {
    access(() -> schedule.soon(task));
  }

  /** Runs {@code task} once, when the present or next digest has settled. It starts no digest. */
  public void postDigest(Runnable task) {
    access(
        () -> {
          loop.afterDigest(task);
          return true;
        });
  }

  /** Applies {@code task} after {@code delay}. {@link Scope#timeout} ends with its scope, too. */
  public Registration timeout(Duration delay, Runnable task) {
    return access(() -> schedule.start(delay, false, task));
  }

  /** Applies {@code task} again and again. {@link Scope#interval} ends with its scope, too. */
  public Registration interval(Duration period, Runnable task) {
    if (period.isZero() || period.isNegative()) {
      throw new IllegalArgumentException("an interval's period must be positive, not " + period);
    }
    return access(() -> schedule.start(period, true, task));
  }

  /**
   * Hands {@code stage}'s result or failure to {@code action} inside a digest, whichever thread
   * completes it. The action never runs before this method has returned to a running digest.
   */
  public <T extends @Nullable Object> void whenComplete(
      CompletionStage<T> stage, BiConsumer<@Nullable T, @Nullable Throwable> action) {
    stage.whenComplete(
        (result, failure) -> {
          Runnable delivery = () -> action.accept(result, failure);
          if (queue.isCurrent() && loop.isApplying()) {
            loop.beforeNextPass(delivery);
          } else {
            post(delivery);
          }
        });
  }

  /** Calls {@code listener} at the end of each turn in the queue, before anything else may run. */
  public Registration onIdle(Runnable listener) {
    return access(() -> idleListeners.add(listener));
  }

  /** Returns the plugins in use. A watcher that asks is run again when they are swapped. */
  public Plugins plugins() {
    pluginReaders.read();
    return plugins;
  }

  /** Switches to other plugins in one step, and checks again whatever depended on the old ones. */
  public void usePlugins(Plugins next) {
    apply(
        () -> {
          if (next != plugins) {
            plugins = next;
            pluginReaders.changed();
            pluginListeners.runEach(loop);
          }
        });
  }

  /** Calls {@code listener} within {@link #usePlugins}, before the watchers run. */
  @Internal
  public Registration onPluginsChanged(Runnable listener) {
    return access(() -> pluginListeners.add(listener));
  }

  /** Returns the locale of the form's user. */
  public Locale locale() {
    return locale;
  }

  /** Returns the locale by which rules read what was entered; see {@link Builder#notation}. */
  public Locale notation() {
    return notation;
  }

  /** Returns the time zone of the form's user. */
  public ZoneId zone() {
    return zone;
  }

  /** Returns the form's clock. */
  public Timers timers() {
    return schedule.timers;
  }

  /** Hands a failure to the {@linkplain Builder#onError error handler}. */
  public void report(Throwable failure) {
    Tracking.ignoring(
        () -> {
          errors.accept(failure);
          return true;
        });
  }

  /** Returns how much work has been done. */
  public Statistics statistics() {
    return access(() -> new Statistics(loop.watchers, loop.passes, loop.evaluations));
  }

  /** Says whether {@link #close} has been called. */
  public boolean isClosed() {
    return closed;
  }

  /** Destroys all scopes, stops all timers, and drops whatever is posted from now on. */
  @Override
  public void close() {
    apply(
        () -> {
          closed = true;
          root.destroy();
          schedule.stopAll();
        });
  }

  void useDefaultFilters(Plugins filters) {
    if (filters != defaults) {
      defaults = filters;
      pluginReaders.changed();
    }
  }

  @Nullable Filter filter(String name) {
    return plugins()
        .find(Filter.class, name)
        .or(() -> defaults.find(Filter.class, name))
        .orElse(null);
  }

  OpenStages openStages() {
    if (openStages == null) {
      openStages = new OpenStages(this);
    }
    return openStages;
  }

  long nextNumber() {
    return ++lastNumber;
  }

  /** Another form's watcher may be running on this thread; it must not depend on this form. */
  private <T extends @Nullable Object> T takeTurn(Supplier<T> work) {
    return Tracking.ignoring(
        () -> {
          try {
            return work.get();
          } finally {
            idleListeners.runEach(loop);
          }
        });
  }

  /** Collects a digest's settings. All have defaults. */
  public static final class Builder {
    private Executor executor = Runnable::run;
    private Timers timers = Timers.system();
    private Consumer<Throwable> errors = Builder::log;
    private Plugins plugins = Plugins.none();
    private Locale locale = Locale.US;
    private @Nullable Locale notation;
    private ZoneId zone = ZoneOffset.UTC;
    private boolean pollEverything;

    private Builder() {}

    /** Sets what runs {@linkplain Digest#post posted} work. By default the posting thread does. */
    public Builder executor(Executor executor) {
      this.executor = executor;
      return this;
    }

    /** Sets the clock. The default is the system's. */
    public Builder timers(Timers timers) {
      this.timers = timers;
      return this;
    }

    /** Sets who hears of failures in tasks, watchers and rules. By default they are logged. */
    public Builder onError(Consumer<Throwable> errors) {
      this.errors = errors;
      return this;
    }

    /** Sets the rules, filters and other plugins to begin with. The default is none. */
    public Builder plugins(Plugins plugins) {
      this.plugins = plugins;
      return this;
    }

    /** Sets the user's locale. The default is US English. */
    public Builder locale(Locale locale) {
      this.locale = locale;
      return this;
    }

    /**
     * Sets the locale in which values are written, for a program that writes them in one notation
     * whatever language it wants its messages in. The default is the user's locale.
     */
    public Builder notation(Locale notation) {
      this.notation = notation;
      return this;
    }

    /** Sets the user's time zone. The default is UTC. */
    public Builder zone(ZoneId zone) {
      this.zone = zone;
      return this;
    }

    /** Evaluates every watcher on every pass. The results are the same; tests compare the two. */
    public Builder pollEverything(boolean pollEverything) {
      this.pollEverything = pollEverything;
      return this;
    }

    /** Makes the digest. */
    public Digest build() {
      return new Digest(this);
    }

    private static void log(Throwable failure) {
      System.getLogger(Digest.class.getName())
          .log(System.Logger.Level.WARNING, failure.getMessage(), failure);
    }
  }
}
