package dev.formwork.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.scope.VirtualTimers;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.testng.annotations.Test;

public class StoreWatchTest {
  private final VirtualTimers timers = new VirtualTimers();
  private final Queue<Runnable> questions = new ArrayDeque<>();
  private Runnable answering;

  @Test
  public void aStoreIsDownWhileItFailsOrHangs() {
    Object store =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {WritableSubmissionStore.class},
            (proxy, method, arguments) -> {
              answering.run();
              return Optional.empty();
            });
    var watch =
        new StoreWatch(() -> List.of((WritableSubmissionStore) store), questions::add, timers);
    List<Boolean> down = new ArrayList<>();
    watch.start();

    ask(
        () -> {
          throw new StoreException("the store is down");
        });
    down.add(watch.isDown());
    ask(() -> {});
    down.add(watch.isDown());
    ask(
        () -> {
          timers.advance(Duration.ofSeconds(5));
          down.add(watch.isDown());
        });
    down.add(watch.isDown());

    assertThat(down).containsExactly(true, false, true, false);
  }

  private void ask(Runnable answer) {
    answering = answer;
    timers.advance(Duration.ofSeconds(1));
    questions.remove().run();
  }
}
