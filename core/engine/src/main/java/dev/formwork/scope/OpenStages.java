package dev.formwork.scope;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** The stages that functions have returned to expressions. The end of each brings a digest. */
final class OpenStages {
  private final Digest digest;

  /** A watcher may return the same stage on every pass, and must not wake the digest each time. */
  private final Set<CompletionStage<?>> followed = Collections.newSetFromMap(new WeakHashMap<>());

  private int open;

  OpenStages(Digest digest) {
    this.digest = digest;
  }

  void follow(CompletionStage<?> work) {
    if (!hasSucceeded(work) && followed.add(work)) {
      open++;
      digest.whenComplete(
          work,
          (result, failure) -> {
            open--;
            report(failure);
          });
    }
  }

  boolean any() {
    return open > 0;
  }

  private static boolean hasSucceeded(CompletionStage<?> work) {
    CompletableFuture<?> future = work.toCompletableFuture();
    return future.isDone() && !future.isCompletedExceptionally();
  }

  private void report(@Nullable Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    if (cause != null && !(cause instanceof CancellationException)) {
      digest.report(cause);
    }
  }
}
