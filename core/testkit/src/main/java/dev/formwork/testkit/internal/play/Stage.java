package dev.formwork.testkit.internal.play;

import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.scope.VirtualTimers;
import dev.formwork.template.Template;
import dev.formwork.testkit.internal.script.Script;
import dev.formwork.testkit.internal.script.Step;
import dev.formwork.view.View;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One copy of a script's form, with a model and a clock of its own. */
public final class Stage implements AutoCloseable {
  private final Script script;
  private final VirtualTimers clock = new VirtualTimers();
  private final Digest digest;
  private final Scope scope;
  private @Nullable View view;

  /** Sets up the model. The form is not yet {@linkplain #open open}. */
  public Stage(Script script, Plugins plugins, boolean pollEverything, Consumer<Throwable> errors) {
    this.script = script;
    this.digest =
        Digest.builder()
            .plugins(plugins)
            .pollEverything(pollEverything)
            .timers(clock)
            .onError(errors)
            .build();
    this.scope = digest.root().child();
    script.model().forEach((name, value) -> scope.setProperty(name, Notation.decode(value)));
  }

  /** Compiles the template, links it and lets it settle. */
  public View open() {
    View opened = Template.compileLeniently(script.file(), script.template()).open(scope);
    view = opened;
    if (opened.isLinked()) {
      clock.advance(Duration.ZERO);
    }
    return opened;
  }

  /** Returns the open form's view. */
  public View view() {
    return Objects.requireNonNull(view, "the form is not open");
  }

  /** Returns the form's engine. */
  public Digest digest() {
    return digest;
  }

  /** Makes a move, and returns when the view's subscribers have heard of all that it changed. */
  public void perform(Move move) {
    if (move.event() != null) {
      view().dispatch(move.event());
    } else if (move.step() instanceof Step.Wait wait) {
      clock.advance(Duration.ofMillis(wait.millis()));
    } else if (move.step() instanceof Step.Eval eval) {
      scope.apply(eval.expression());
    }
    clock.advance(Duration.ZERO);
  }

  @Override
  public void close() {
    digest.close();
  }
}
