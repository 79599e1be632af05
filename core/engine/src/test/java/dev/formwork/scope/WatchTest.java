package dev.formwork.scope;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.expression.Filter;
import dev.formwork.plugin.Plugins;
import dev.formwork.value.Json;
import dev.formwork.value.Undefined;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Factory;
import org.testng.annotations.Test;

public class WatchTest {
  private final boolean pollEverything;
  private Rig rig;
  private Scope scope;

  WatchTest(boolean pollEverything) {
    this.pollEverything = pollEverything;
  }

  @Factory
  public static Object[] inBothModes() {
    return new Object[] {new WatchTest(false), new WatchTest(true)};
  }

  @BeforeMethod
  public void open() {
    rig = new Rig(pollEverything);
    scope = rig.scope;
  }

  @Test
  public void listenerGetsTheFirstValueTwiceAndThenNewAndOld() {
    List<String> calls = new ArrayList<>();
    scope.watch("a", (value, previous) -> calls.add(previous + ">" + value));
    scope.apply("a = 'x'");
    scope.apply("a = 'x'");
    scope.apply("a = 'y'");
    assertThat(calls).containsExactly("x>x", "x>y");
  }

  @Test
  public void followsAPathThatDoesNotExistYetAndOneThatIsReplaced() {
    List<Object> seen = rig.seen(scope, Watch.of("user.name"));
    rig.settle();
    scope.apply("user.name = 'a'");
    scope.apply("old = user; user = {name: 'b'}");
    scope.apply("old.name = 'c'");
    assertThat(seen).containsExactly(Undefined.VALUE, "a", "b");
  }

  @Test
  public void childSeesItsParentUntilItHidesTheName() {
    Scope child = scope.child();
    List<Object> seen = rig.seen(child, Watch.of("a"));
    List<Object> isolated = rig.seen(scope.isolate(), Watch.of("a"));
    scope.apply("a = 1");
    child.apply("a = 2");
    scope.apply("a = 3");
    assertThat(seen).containsExactly(1.0, 2.0);
    assertThat(isolated).containsExactly(Undefined.VALUE);
    assertThat(child.eval("$parent.a")).isEqualTo(3.0);
  }

  @Test
  public void collectionWatchSeesItemsAndDeepWatchSeesWithinThem() {
    scope.apply("rows = [{n: 1}]");
    List<String> calls = new ArrayList<>();
    scope.watch("rows", (value, previous) -> calls.add("reference"));
    scope.watchCollection("rows", (value, previous) -> calls.add("items"));
    scope.watchDeep("rows", (value, previous) -> calls.add("deep " + Json.write(previous)));
    rig.settle();
    calls.clear();

    scope.apply("rows[0].n = 2");
    scope.apply("rows.push(7)");
    scope.apply("rows = rows.slice(0)");
    assertThat(calls).containsExactly("deep [{\"n\":1}]", "items", "deep [{\"n\":2}]", "reference");
  }

  @Test
  public void collectionWatchSeesPropertiesComeAndChange() {
    scope.apply("o = {a: 1}");
    List<Object> seen = rig.seen(scope, Watch.of("o").collection());
    rig.settle();
    scope.apply("o = {a: 1}");
    assertThat(seen).hasSize(1);
    scope.apply("o.b = undefined");
    scope.apply("o.a = 2");
    assertThat(seen).hasSize(3);
  }

  @Test
  public void groupIsToldOnceForChangesMadeTogether() {
    List<String> calls = new ArrayList<>();
    scope.watchGroup(
        List.of(Watch.of("a"), Watch.of("b")), (now, before) -> calls.add(before + ">" + now));
    scope.apply("a = 'a'; b = 'b'");
    scope.apply("a = 'c'; b = 'd'");
    assertThat(calls).containsExactly("[a, b]>[a, b]", "[a, b]>[c, d]");
  }

  @Test
  public void oneTimeWatchEndsWithTheFirstValueThatOutlastsADigest() {
    List<Object> seen = rig.seen(scope, Watch.of("::a"));
    scope.watch("a", (value, previous) -> scope.eval("a === 'brief' && (a = undefined)"));
    scope.apply("a = 'brief'");
    scope.apply("a = 'kept'");
    scope.apply("a = 'late'");
    assertThat(seen).containsExactly("brief", Undefined.VALUE, "kept");
    assertThat(rig.digest.statistics().watchers()).isEqualTo(1);
  }

  @Test
  public void lambdaIsPolledAndComparedByEquals() {
    AtomicInteger outside = new AtomicInteger(1000);
    List<Integer> seen = new ArrayList<>();
    scope.watch(outside::get, (value, previous) -> seen.add(value));
    rig.settle();
    outside.incrementAndGet();
    rig.settle();
    assertThat(seen).containsExactly(1000, 1001);
    assertThat(rig.failures).isEmpty();
  }

  @Test
  public void watchersRunDepthFirstAndOldestFirstHoweverTheyWereMarked() {
    List<String> order = new ArrayList<>();
    Scope first = scope.child();
    Scope second = scope.child();
    second.watch("a", (value, previous) -> order.add("second"));
    first.child().watch("b", (value, previous) -> order.add("grandchild"));
    first.watch("c", (value, previous) -> order.add("first 1"));
    first.watch("a", (value, previous) -> order.add("first 2"));
    scope.watch("b", (value, previous) -> order.add("root"));
    rig.settle();
    order.clear();
    scope.apply("a = 1; b = 1; c = 1");
    assertThat(order).containsExactly("root", "first 1", "first 2", "grandchild", "second");
  }

  @Test
  public void removedWatcherDoesNotRunEvenIfAlreadyMarked() {
    List<Registration> later = new ArrayList<>();
    scope.watch("a", (value, previous) -> later.forEach(Registration::remove));
    List<Object> seen = new ArrayList<>();
    later.add(scope.watch("a", (value, previous) -> seen.add(value)));
    scope.apply("a = 1");
    assertThat(seen).isEmpty();
  }

  @Test
  public void throwingListenerIsReportedAndTheRestStillRun() {
    scope.watch(
        "a",
        (value, previous) -> {
          throw new IllegalStateException("broken");
        });
    List<Object> seen = rig.seen(scope, Watch.of("a"));
    scope.apply("a = 1");
    assertThat(seen).containsExactly(1.0);
    assertThat(rig.failures).singleElement().asString().contains("broken", "watching a");
  }

  @Test
  public void endlessLoopIsReportedByItsExpressionsAndTheScopeStaysUsable() {
    scope.watch("ping", (value, previous) -> scope.eval("on && (pong = ping + 1)"));
    scope.watch("pong", (value, previous) -> scope.eval("on && (ping = pong + 1)"));
    List<Object> calm = rig.seen(scope, Watch.of("calm"));
    scope.apply("on = true; ping = 0; calm = 1");
    assertThat(rig.codes()).containsExactly("infdig");
    assertThat(rig.failures.get(0).getMessage())
        .contains("ping: 18 -> 20", "pong: 19 -> 21")
        .doesNotContain("calm");

    scope.apply("on = false; calm = 2");
    assertThat(calm).containsExactly(1.0, 2.0);
    assertThat(rig.failures).hasSize(1);
  }

  @Test
  public void expressionThatMakesANewObjectEachTimeNeverSettles() {
    scope.watch("xs.slice(0)", (value, previous) -> {});
    scope.apply("xs = [1]");
    assertThat(rig.codes()).containsExactly("infdig");
  }

  @Test
  public void grantedPassesLetDeepWorkFinish() {
    scope.watch(
        "depth",
        (value, previous) -> {
          DigestInternals.grantPass(rig.digest);
          scope.eval("depth < 40 && (depth = depth + 1)");
        });
    scope.apply("depth = 0");
    assertThat(scope.eval("depth")).isEqualTo(40.0);
    assertThat(rig.failures).isEmpty();
  }

  @Test
  public void swappedFilterIsAppliedAgainEvenToAConstant() {
    rig.digest.usePlugins(Plugins.of(Filter.of("mark", (input, arguments) -> input + "!")));
    List<Object> seen = rig.seen(scope, Watch.of("'a' | mark"));
    rig.settle();
    rig.digest.usePlugins(Plugins.of(Filter.of("mark", (input, arguments) -> input + "?")));
    assertThat(seen).containsExactly("a!", "a?");
  }
}
