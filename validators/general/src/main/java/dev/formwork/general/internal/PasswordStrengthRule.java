package dev.formwork.general.internal;

import com.nulabinc.zxcvbn.Zxcvbn;
import dev.formwork.form.Verdict;
import dev.formwork.problem.FormworkException;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import org.jspecify.annotations.Nullable;

/** {@code password-strength="3"}: the least zxcvbn score, shown as the control's {@code $score}. */
public final class PasswordStrengthRule implements Rule {
  private static final int DEFAULT_SCORE = 3;
  private static final int BEST_SCORE = 4;

  /** The estimate's cost grows faster than the square of the length. */
  private static final int MEASURED_LENGTH = 32;

  private @Nullable Zxcvbn estimator;

  @Override
  public String name() {
    return "password-strength";
  }

  @Override
  public boolean checksEmpty() {
    return true;
  }

  @Override
  public Verdict check(Input input) {
    String password = input.text();
    int score = password.isEmpty() ? 0 : score(password);
    input.field().expose("$score", score);
    int limit = Numbers.limit(input).orElse(DEFAULT_SCORE);
    if (limit > BEST_SCORE) {
      throw new FormworkException("parameter", "scores go from 0 to 4, so none reaches " + limit);
    }
    // The password is no argument, so that no message can show it.
    return Verdict.of(password.isEmpty() || score >= limit).with("score", score).with("value", "");
  }

  private int score(String password) {
    String start = password.substring(0, Math.min(password.length(), MEASURED_LENGTH));
    return estimator().measure(start).getScore();
  }

  /** The dictionaries take megabytes, so they are loaded for the first password. */
  private synchronized Zxcvbn estimator() {
    if (estimator == null) {
      estimator = new Zxcvbn();
    }
    return estimator;
  }
}
