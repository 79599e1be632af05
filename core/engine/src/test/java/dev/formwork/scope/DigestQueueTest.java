package dev.formwork.scope;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class DigestQueueTest {
  private final List<String> log = new ArrayList<>();
  private Rig rig;
  private Scope scope;

  @BeforeMethod
  public void open() {
    log.clear();
    rig = new Rig();
    scope = rig.scope;
  }

  @Test
  public void applyInsideADigestJoinsIt() {
    scope.watch("a", (value, previous) -> scope.apply("b = a"));
    List<Object> seen = rig.seen(scope, Watch.of("b"));
    scope.apply("a = 1");
    assertThat(seen).containsExactly(1.0);
    assertThat(rig.failures).isEmpty();
  }

  @Test
  public void asyncWorkRunsBeforeTheWatchersAndPostDigestWorkAfterThem() {
    scope.watch("a", (value, previous) -> log.add("watcher " + value));
    rig.digest.onIdle(() -> log.add("idle"));
    log.clear();
    scope.apply(
        () -> {
          scope.postDigest(() -> scope.apply("a = 'after'"));
          scope.evalAsync(() -> scope.set("a", "async"));
          scope.set("a", "direct");
        });
    assertThat(log).containsExactly("watcher async", "watcher after", "idle");
  }

  @Test
  public void deferredWorkFromOutsideSharesOneDigest() {
    List<Object> seen = rig.seen(scope, Watch.of("a"));
    scope.applyAsync(() -> scope.set("a", 1));
    scope.applyAsync(() -> scope.set("a", 2));
    scope.evalAsync(() -> scope.eval("a = a * 10"));
    assertThat(seen).isEmpty();
    rig.advance(0);
    assertThat(seen).containsExactly(20.0);
  }

  @Test
  public void tasksThatAddThemselvesForEverAreStopped() {
    scope.apply(this::againBeforeThePass);
    scope.apply(this::againAfterTheDigest);
    assertThat(rig.codes()).containsExactly("infdig", "infdig");
  }

  @Test
  public void timersFireInOrderAndStopWithTheirScope() {
    Scope child = scope.child();
    child.interval(Duration.ofMillis(40), () -> log.add("tick"));
    scope.timeout(Duration.ofMillis(100), child::destroy);
    scope.timeout(Duration.ofMillis(50), () -> log.add("once"));
    scope.timeout(Duration.ofMillis(60), () -> log.add("cancelled")).remove();
    rig.advance(1000);
    assertThat(log).containsExactly("tick", "once", "tick");
    assertThat(rig.timers.waiting()).isZero();
  }

  @Test
  public void closingStopsTimersAndDropsPostedWork() {
    rig.digest.interval(Duration.ofMillis(10), () -> log.add("tick"));
    rig.digest.close();
    rig.digest.post(() -> log.add("posted"));
    assertThat(rig.timers.waiting()).isZero();
    assertThat(log).isEmpty();
  }

  @Test
  public void systemTimersFireUnlessCancelled() throws Exception {
    Scope live = Digest.create().root();
    CompletableFuture<String> first = new CompletableFuture<>();
    live.apply(
        () -> {
          live.timeout(Duration.ZERO, () -> first.complete("cancelled")).remove();
          live.timeout(Duration.ofMillis(5), () -> first.complete("kept"));
        });
    assertThat(first.get(1, TimeUnit.MINUTES)).isEqualTo("kept");
  }

  @Test
  public void workFromManyThreadsIsNeitherLostNorReordered() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(6);
    try {
      Digest digest = Digest.builder().executor(pool).onError(rig.failures::add).build();
      List<Callable<List<Integer>>> writers = new ArrayList<>();
      for (int writer = 0; writer < 4; writer++) {
        writers.add(() -> write(digest));
      }
      for (var written : pool.invokeAll(writers)) {
        assertThat(written.get()).hasSize(500).isSorted();
      }
      assertThat(digest.access(() -> digest.root().get("count"))).isEqualTo(2000.0);
      assertThat(rig.failures).isEmpty();
    } finally {
      pool.shutdown();
    }
  }

  private static List<Integer> write(Digest digest) {
    List<Integer> done = new ArrayList<>();
    for (int i = 1; i <= 500; i++) {
      int number = i;
      Runnable task =
          () -> {
            done.add(number);
            digest.root().eval("count = count + 1");
          };
      if (i % 5 == 0) {
        digest.apply(task);
      } else {
        digest.post(task);
      }
    }
    return done;
  }

  private void againBeforeThePass() {
    scope.evalAsync(this::againBeforeThePass);
  }

  private void againAfterTheDigest() {
    scope.postDigest(this::againAfterTheDigest);
  }
}
