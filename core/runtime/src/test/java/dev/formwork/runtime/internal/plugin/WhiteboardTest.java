package dev.formwork.runtime.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.Verdict;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import dev.formwork.runtime.registry.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class WhiteboardTest {
  private record Named(String name, long bundle) implements Rule {
    @Override
    public Verdict check(Input input) {
      return Verdict.valid();
    }
  }

  private Whiteboard whiteboard;
  private List<List<Rule>> seen;

  @BeforeMethod
  void start() {
    whiteboard = new Whiteboard(OfferedRules.inMemory());
    seen = new ArrayList<>();
    whiteboard.follow(
        () -> CompletableFuture.completedFuture(seen.add(whiteboard.plugins().all(Rule.class))));
  }

  private static Offer offer(long id, String name, int ranking) {
    return new Offer(id, new Named(name, id), ranking, new Origin(id, "b" + id, "1.0.0"));
  }

  @Test
  public void theHighestRankingWinsAndThenTheEarliest() {
    whiteboard.put(offer(1, "zip", Integer.MIN_VALUE));
    whiteboard.put(offer(3, "zip", 5));
    whiteboard.put(offer(2, "zip", 5));
    assertThat(whiteboard.plugins().all(Rule.class)).containsExactly(new Named("zip", 2));
    assertThat(whiteboard.snapshot().versionsOf(whiteboard.plugins().all(FieldPlugin.class)))
        .containsOnlyKeys("b2");
    assertThat(whiteboard.describe())
        .extracting(plugin -> plugin.origin().bundle())
        .containsExactly("b2", "b3", "b1");
  }

  @Test
  public void aSwitchOverIsOneSnapshot() {
    whiteboard.put(offer(1, "zip", 0));
    whiteboard.hold(2);
    whiteboard.put(offer(2, "zip", 9));
    whiteboard.switchOver(List.of(2L), List.of(1L));
    whiteboard.remove(1);
    assertThat(seen).containsExactly(List.of(new Named("zip", 1)), List.of(new Named("zip", 2)));
  }

  @Test
  public void aSwitchOverCompletesWhenAllFollowersHaveCaughtUp() {
    whiteboard.put(offer(1, "zip", 0));
    CompletableFuture<Void> slow = new CompletableFuture<>();
    whiteboard.follow(() -> slow);
    CompletionStage<Void> switched = whiteboard.switchOver(List.of(), List.of(1L));
    assertThat(switched).isNotDone();
    slow.complete(null);
    assertThat(switched).isCompleted();
  }

  @Test
  public void offersMadeInOneStepAreOneSnapshot() {
    whiteboard.inOneStep(
        () -> {
          whiteboard.put(offer(1, "a", 0));
          whiteboard.put(offer(2, "b", 0));
        });
    assertThat(seen).containsExactly(List.of(new Named("a", 1), new Named("b", 2)));
  }

  @Test
  public void remembersAcrossRestartsOnlyTheRulesThatCameIntoForce() throws IOException {
    Path data = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "data");
    Whiteboard before = new Whiteboard(OfferedRules.in(data));
    before.put(offer(1, "is-free", 0));
    before.remove(1);
    before.hold(2);
    before.put(offer(2, "staged", 0));
    assertThat(new Whiteboard(OfferedRules.in(data)).plugins().offeredRules())
        .containsExactly("isFree");
  }
}
