package dev.formwork.runtime.internal.submit;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.scope.VirtualTimers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.testng.annotations.Test;

public class HandlerCallsTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  @Test
  public void aHandlerThatIgnoresInterruptsHoldsUpNoOtherNorItsSuccessor() throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    var timers = new VirtualTimers();
    var calls = new HandlerCalls(threads, timers, () -> PATIENCE);
    var begun = new Semaphore(0);
    var release = new CompletableFuture<String>();
    List<CompletableFuture<String>> stuck = new ArrayList<>();
    try {
      for (int i = 0; i < 20; i++) {
        stuck.add(
            calls.make(
                "mail",
                () -> {
                  begun.release();
                  return release.join();
                }));
      }
      assertThat(begun.tryAcquire(8, 30, SECONDS)).isTrue();
      assertThat(calls.make("audit", () -> "other").get(30, SECONDS)).isEqualTo("other");

      timers.advance(PATIENCE);

      assertThat(stuck).allMatch(CompletableFuture::isCompletedExceptionally);
      assertThat(calls.make("mail", () -> "mended").get(30, SECONDS)).isEqualTo("mended");
    } finally {
      release.complete("late");
      threads.shutdown();
    }
  }
}
