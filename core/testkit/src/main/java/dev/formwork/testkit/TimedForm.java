package dev.formwork.testkit;

import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Meter;
import dev.formwork.testkit.internal.play.Move;
import dev.formwork.testkit.internal.play.Stage;
import dev.formwork.testkit.internal.script.Script;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open form whose loading and steps are timed. */
final class TimedForm implements AutoCloseable {
  final long loadNanos;
  final Digest.Statistics loaded;
  private final Stage stage;
  private final @Nullable Meter meter;
  private long changes;
  private int errors;

  /** Opens the script's form. A meter tells where the time goes, but adds to it. */
  TimedForm(Script script, Plugins plugins, boolean metered) {
    stage = new Stage(script, plugins, false, failure -> errors++);
    meter = metered ? Meter.attach(stage.digest()) : null;
    long start = System.nanoTime();
    stage.open();
    loadNanos = System.nanoTime() - start;
    loaded = stage.digest().statistics();
    stage.view().subscribe(batch -> changes += batch.size());
  }

  /** Makes the moves. Only the way from each event to its changes is on the clock. */
  Round play(List<Move> moves) {
    Round round = new Round(moves.size());
    errors = 0;
    Digest.Statistics before = stage.digest().statistics();
    for (int step = 0; step < moves.size(); step++) {
      Move move = moves.get(step);
      changes = 0;
      long start = System.nanoTime();
      stage.perform(move);
      round.nanos[step] = System.nanoTime() - start;
      Digest.Statistics after = stage.digest().statistics();
      round.passes[step] = after.passes() - before.passes();
      round.evaluations[step] = after.evaluations() - before.evaluations();
      round.changes[step] = changes;
      before = after;
    }
    round.watchers = before.watchers();
    round.errors = errors;
    return round;
  }

  /** Returns the watchers' work since the last call, if the form is metered. */
  List<Meter.Reading> read() {
    return meter == null ? List.of() : meter.read();
  }

  @Override
  public void close() {
    stage.close();
  }
}
