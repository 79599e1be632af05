package dev.formwork.scope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class ScopeEventsTest {
  private final List<String> heard = new ArrayList<>();
  private Rig rig;
  private Scope parent;
  private Scope child;

  @BeforeMethod
  public void open() {
    heard.clear();
    rig = new Rig();
    parent = rig.scope.child();
    child = parent.isolate();
  }

  @Test
  public void emitRisesUntilItIsStopped() {
    listen("saved");
    parent.on("saved", ScopeEvent::stopPropagation);
    child.apply("$emit('saved', 'x')");
    assertThat(heard).containsExactly("child [x]", "parent [x]");
  }

  @Test
  public void broadcastDescendsIntoIsolatesPastAThrowingListener() {
    parent.on(
        "reset",
        event -> {
          throw new IllegalStateException();
        });
    listen("reset");
    child.on("reset", ScopeEvent::preventDefault);
    assertThat(rig.scope.broadcast("reset").isDefaultPrevented()).isTrue();
    assertThat(heard).containsExactly("root []", "parent []", "child []");
    assertThat(rig.failures).hasSize(1);
  }

  @Test
  public void destroyTellsParentsFirstAndStopsWatchers() {
    listen(Scope.DESTROY);
    List<Object> seen = rig.seen(child, Watch.of("$root.a"));
    rig.scope.apply("a = 1");
    parent.destroy();
    parent.destroy();
    rig.scope.apply("a = 2");
    assertThat(heard).containsExactly("parent []", "child []");
    assertThat(seen).containsExactly(1.0);
    assertThat(rig.scope.children()).isEmpty();
    assertThat(rig.digest.statistics().watchers()).isZero();
  }

  @Test
  public void transcludedScopeInheritsFromOneScopeAndEndsWithAnother() {
    parent.set("a", "outer");
    Scope content = parent.child(child);
    assertThat(content.get("a")).isEqualTo("outer");
    child.destroy();
    assertThat(content.isDestroyed()).isTrue();
  }

  @Test
  public void nestingPastTheLimitIsRefused() {
    assertThatThrownBy(
            () -> {
              Scope scope = rig.scope;
              for (int depth = 0; depth <= Scope.MAX_DEPTH; depth++) {
                scope = scope.child();
              }
            })
        .hasMessageContaining("1000 deep");
  }

  private void listen(String name) {
    rig.scope.on(name, event -> heard.add("root " + event.arguments()));
    parent.on(name, event -> heard.add("parent " + event.arguments()));
    child.on(name, event -> heard.add("child " + event.arguments()));
  }
}
