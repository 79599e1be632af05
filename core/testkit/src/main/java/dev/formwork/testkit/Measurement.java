package dev.formwork.testkit;

import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Meter;
import dev.formwork.testkit.internal.play.Move;
import dev.formwork.testkit.internal.play.Stage;
import dev.formwork.testkit.internal.play.User;
import dev.formwork.testkit.internal.script.Script;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The profiling of one script.
 *
 * <p>A rehearsal looks up the selectors, so that no later play has to. Loading is timed on fresh
 * forms. The steps are played round after round on one form, as a user would go on typing, provided
 * that they really do their work each time. Text typed a second time changes nothing, and a row
 * cannot be removed twice; steps like those get a fresh form for each round. Times come from plays
 * without a {@link Meter}, which would slow them, and one last play with it says where the time
 * goes.
 */
final class Measurement {
  private static final int MOST_ERRORS = 10;
  private static final int FEWEST_LOADS = 3;
  private static final double NANOS_PER_MICRO = 1000;

  private final Script script;
  private final Plugins plugins;
  private final int repeat;
  private final Duration patience;
  private final List<Move> moves = new ArrayList<>();
  private final Set<String> errors = new LinkedHashSet<>();

  /**
   * Prepares to profile a script.
   *
   * @param repeat how many rounds to time
   * @param patience how long to spend on each of warming up loading, timing it, and warming up the
   *     steps
   */
  Measurement(Script script, Plugins plugins, int repeat, Duration patience) {
    this.script = script;
    this.plugins = plugins;
    this.repeat = repeat;
    this.patience = patience;
  }

  /** Takes the profile. */
  Profile take(String name) {
    rehearse();
    WarmUp.run(this::timeLoad, patience);
    List<Round> rounds = roundsOnOneForm();
    boolean reloaded = rounds == null;
    if (rounds == null) {
      rounds = roundsOnFreshForms();
    }
    List<Profile.Step> steps = steps(rounds);
    // Loading runs the most code, and meanwhile the compiler has caught up with it.
    double loadMicros = medianMicros(timeLoads());
    try (TimedForm form = new TimedForm(script, plugins, true)) {
      List<Meter.Reading> loading = form.read();
      if (!reloaded) {
        form.play(moves);
        form.read();
      }
      form.play(moves);
      return new Profile(
          name,
          form.loaded.watchers(),
          new Profile.Load(loadMicros, form.loaded.passes(), form.loaded.evaluations(), loading),
          steps.stream().mapToDouble(Profile.Step::micros).average().orElse(0),
          steps,
          form.read(),
          reloaded,
          List.copyOf(errors));
    }
  }

  private void rehearse() {
    try (Stage stage = new Stage(script, plugins, false, this::note)) {
      User user = new User(stage.open());
      for (var step : script.steps()) {
        Move move = user.aim(step, moves.size() + 1);
        stage.perform(move);
        moves.add(move);
      }
    }
  }

  private void note(Throwable failure) {
    if (errors.size() < MOST_ERRORS) {
      errors.add(FormworkException.reasonOf(failure));
    }
  }

  private LongStream timeLoads() {
    LongStream.Builder nanos = LongStream.builder();
    long start = System.nanoTime();
    for (int done = 0; done < repeat; done++) {
      if (done >= FEWEST_LOADS && System.nanoTime() - start > patience.toNanos()) {
        break;
      }
      nanos.add(timeLoad());
    }
    return nanos.build();
  }

  private long timeLoad() {
    try (TimedForm form = new TimedForm(script, plugins, false)) {
      return form.loadNanos;
    }
  }

  /** Returns null if the steps do not do the same work round after round. */
  private @Nullable List<Round> roundsOnOneForm() {
    try (TimedForm form = new TimedForm(script, plugins, false)) {
      Round first = form.play(moves);
      Round second = form.play(moves);
      if (!second.canStandFor(first) || !form.play(moves).didTheSameAs(second)) {
        return null;
      }
      List<Round> rounds = warmRounds(() -> form.play(moves));
      return rounds.stream().allMatch(second::didTheSameAs) ? rounds : null;
    }
  }

  private List<Round> roundsOnFreshForms() {
    return warmRounds(
        () -> {
          try (TimedForm form = new TimedForm(script, plugins, false)) {
            return form.play(moves);
          }
        });
  }

  private List<Round> warmRounds(Supplier<Round> play) {
    WarmUp.run(() -> play.get().totalNanos(), moves.isEmpty() ? Duration.ZERO : patience);
    List<Round> rounds = new ArrayList<>();
    while (rounds.size() < repeat) {
      rounds.add(play.get());
    }
    return rounds;
  }

  private List<Profile.Step> steps(List<Round> rounds) {
    Round counted = rounds.get(0);
    List<Profile.Step> steps = new ArrayList<>();
    for (Move move : moves) {
      int at = steps.size();
      steps.add(
          new Profile.Step(
              move.step().describe(),
              medianMicros(rounds.stream().mapToLong(round -> round.nanos[at])),
              counted.passes[at],
              counted.evaluations[at],
              counted.changes[at]));
    }
    return List.copyOf(steps);
  }

  private static double medianMicros(LongStream nanos) {
    long[] sorted = nanos.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2.0 / NANOS_PER_MICRO;
  }
}
