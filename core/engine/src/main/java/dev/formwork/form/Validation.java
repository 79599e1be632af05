package dev.formwork.form;

import static dev.formwork.value.ModelFunction.argument;

import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Registration;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one field's checks: the immediate ones, and if those all hold, the asynchronous ones side by
 * side. A run that is overtaken by another is cancelled, and what it answers later is dropped.
 */
final class Validation {
  /** A check, or a question put to one, with its key. Only a check is ever removed. */
  private final class Keyed<T> implements Registration {
    private final String key;
    private final T check;

    Keyed(String key, T check) {
      this.key = key;
      this.check = check;
    }

    @Override
    public void remove() {
      checks = dropping(checks, this);
      asyncChecks = dropping(asyncChecks, this);
      refreshExposed();
    }
  }

  private final ModelController field;
  private List<Keyed<Check>> checks = List.of();
  private List<Keyed<AsyncCheck>> asyncChecks = List.of();
  private @Nullable Wait wait;
  private List<ModelObject> exposed = List.of();
  private int runs;

  Validation(ModelController field) {
    this.field = field;
  }

  Registration add(String key, Check check) {
    Keyed<Check> entry = new Keyed<>(key, check);
    checks = replacing(checks, entry);
    refreshExposed();
    return entry;
  }

  Registration addAsync(String key, AsyncCheck check) {
    Keyed<AsyncCheck> entry = new Keyed<>(key, check);
    asyncChecks = replacing(asyncChecks, entry);
    refreshExposed();
    return entry;
  }

  /** Returns {@code $validators} or {@code $asyncValidators}, which say what keys have a check. */
  ModelObject exposed(boolean async) {
    if (exposed.isEmpty()) {
      exposed = List.of(new ModelObject(), new ModelObject());
      refreshExposed();
    }
    return exposed.get(async ? 1 : 0);
  }

  /** Judges a value and, now or later, tells {@code done} whether it may enter the model. */
  void run(@Nullable Object modelValue, @Nullable Object viewValue, Consumer<Boolean> done) {
    int run = begin();
    boolean acceptable = true;
    for (Keyed<Check> entry : checks) {
      Verdict verdict = ask(entry, modelValue, viewValue);
      if (run != runs) {
        return;
      }
      acceptable &= book(entry.key, verdict);
    }
    if (acceptable && !asyncChecks.isEmpty()) {
      wait = new Wait(asyncChecks.size(), done);
      wait.start(modelValue, viewValue);
    } else {
      skip(asyncChecks);
      noteUnchecked();
      done.accept(acceptable);
    }
  }

  /** Suspends every check, because there is no value to judge. */
  void skipAll() {
    begin();
    skip(checks);
    skip(asyncChecks);
    noteUnchecked();
  }

  private void refreshExposed() {
    if (!exposed.isEmpty()) {
      exposed.forEach(ModelObject::clear);
      checks.forEach(entry -> exposed.get(0).put(entry.key, asFunction(entry)));
      asyncChecks.forEach(entry -> exposed.get(1).put(entry.key, ControlMembers.OPAQUE));
    }
  }

  private ModelFunction asFunction(Keyed<Check> entry) {
    return (self, arguments) ->
        ask(entry, argument(arguments, 0), argument(arguments, 1)).outcome()
            != Verdict.Outcome.INVALID;
  }

  private int begin() {
    if (wait != null) {
      wait.cancel();
      wait = null;
    }
    return ++runs;
  }

  private Verdict ask(Keyed<Check> entry, @Nullable Object modelValue, @Nullable Object viewValue) {
    try {
      return Objects.requireNonNull(entry.check.check(modelValue, viewValue), "it gave null");
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      return failed(entry.key, failure);
    }
  }

  private Verdict failed(String key, Throwable thrown) {
    Throwable cause =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    String message = "the rule \"%s\" could not check %s: %s";
    String reason = FormworkException.reasonOf(cause);
    field
        .scope()
        .digest()
        .report(
            new FormworkException(
                FormworkException.codeOf(cause),
                message.formatted(key, field.expression().text(), reason),
                cause));
    return Verdict.unchecked();
  }

  /** Records an answer, and says whether it lets the value into the model. */
  private boolean book(String key, Verdict verdict) {
    switch (verdict.outcome()) {
      case VALID -> ValidityFlow.set(field, key, Validity.VALID, null);
      case WARNING -> ValidityFlow.set(field, key, Validity.VALID, verdict);
      case INVALID -> ValidityFlow.set(field, key, Validity.INVALID, verdict);
      case UNCHECKED -> {
        ValidityFlow.set(field, Control.UNCHECKED, Validity.INVALID, null);
        ValidityFlow.set(field, key, Validity.SKIPPED, verdict);
      }
    }
    return verdict.admitsValue();
  }

  private void noteUnchecked() {
    if (field.table.find(Control.UNCHECKED) != null
        && field.violations().stream().noneMatch(Violation::isUnchecked)) {
      ValidityFlow.set(field, Control.UNCHECKED, Validity.SKIPPED, null);
    }
  }

  private void skip(List<? extends Keyed<?>> entries) {
    for (Keyed<?> entry : entries) {
      ValidityFlow.set(field, entry.key, Validity.SKIPPED, null);
    }
  }

  private static <T> List<Keyed<T>> replacing(List<Keyed<T>> entries, Keyed<T> entry) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).key.equals(entry.key)) {
        return ImmutableLists.with(ImmutableLists.without(entries, entries.get(i)), i, entry);
      }
    }
    return ImmutableLists.with(entries, entry);
  }

  private <T> List<Keyed<T>> dropping(List<Keyed<T>> entries, Keyed<?> entry) {
    List<Keyed<T>> rest = ImmutableLists.without(entries, entry);
    if (rest.size() < entries.size()) {
      if (wait != null) {
        wait.forget(entry.key);
      }
      if (!field.scope().digest().isClosed()) {
        ValidityFlow.set(field, entry.key, Validity.SKIPPED, null);
        noteUnchecked();
      }
    }
    return rest;
  }

  /** The asynchronous part of one run. */
  private final class Wait {
    private final List<Keyed<CompletionStage<Verdict>>> open = new ArrayList<>();
    private final Consumer<Boolean> done;
    private int missing;
    private boolean acceptable = true;

    Wait(int answers, Consumer<Boolean> done) {
      this.missing = answers;
      this.done = done;
    }

    void start(@Nullable Object modelValue, @Nullable Object viewValue) {
      for (Keyed<AsyncCheck> entry : asyncChecks) {
        ValidityFlow.set(field, entry.key, Validity.PENDING, null);
        try {
          await(new Keyed<>(entry.key, entry.check.check(modelValue, viewValue)));
        } catch (RuntimeException | LinkageError | StackOverflowError failure) {
          answered(entry.key, failed(entry.key, failure));
        }
      }
      noteUnchecked();
    }

    private void await(Keyed<CompletionStage<Verdict>> question) {
      Objects.requireNonNull(question.check, "it gave null");
      open.add(question);
      field
          .scope()
          .digest()
          .whenComplete(
              question.check,
              (verdict, failure) -> {
                if (open.remove(question)) {
                  answered(question.key, answer(question.key, verdict, failure));
                }
              });
    }

    private Verdict answer(String key, @Nullable Verdict verdict, @Nullable Throwable failure) {
      if (verdict != null) {
        return verdict;
      }
      return failed(key, failure == null ? new NullPointerException("it gave null") : failure);
    }

    private void answered(String key, Verdict verdict) {
      if (wait == this) {
        acceptable &= book(key, verdict);
        if (--missing == 0) {
          wait = null;
          done.accept(acceptable);
        }
      }
    }

    /** Stops waiting for a check that has been removed. */
    void forget(String key) {
      for (Keyed<CompletionStage<Verdict>> question : List.copyOf(open)) {
        if (question.key.equals(key)) {
          open.remove(question);
          missing--;
          abandon(question.check);
        }
      }
    }

    void cancel() {
      List<Keyed<CompletionStage<Verdict>>> unwanted = List.copyOf(open);
      open.clear();
      unwanted.forEach(question -> abandon(question.check));
    }

    private static void abandon(CompletionStage<Verdict> stage) {
      try {
        if (stage instanceof Future<?> future) {
          future.cancel(true);
        }
      } catch (UnsupportedOperationException minimalStage) {
        // It cannot be cancelled, but nobody is listening to it any more.
      }
    }
  }
}
