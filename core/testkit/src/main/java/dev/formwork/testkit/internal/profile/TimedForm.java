package dev.formwork.testkit.internal.profile;

import dev.formwork.scope.Digest;
import dev.formwork.testkit.internal.play.Move;
import dev.formwork.testkit.internal.play.Stage;
import java.util.List;

/** An open form whose loading and steps are timed. */
final class TimedForm implements AutoCloseable {
  final long loadNanos;
  final Digest.Statistics loaded;
  private final Stage stage;
  private long changes;

  /** Opens the stage's form. */
  TimedForm(Stage stage) {
    this.stage = stage;
    long start = System.nanoTime();
    stage.open();
    loadNanos = System.nanoTime() - start;
    loaded = stage.digest().statistics();
    stage.view().subscribe(batch -> changes += batch.size());
  }

  /** Makes the moves. Only the way from each event to its changes is on the clock. */
  Round play(List<Move> moves) {
    Round round = new Round(moves.size());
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
    return round;
  }

  @Override
  public void close() {
    stage.close();
  }
}
