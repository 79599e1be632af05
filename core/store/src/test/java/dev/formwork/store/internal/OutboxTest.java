package dev.formwork.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.store.NewSubmission;
import dev.formwork.runtime.internal.store.Outbox;
import dev.formwork.runtime.internal.store.OutboxEntry;
import dev.formwork.runtime.spi.AcceptedSubmission;
import dev.formwork.runtime.spi.SubmissionHandler;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Factory;
import org.testng.annotations.Test;

/** From a submit to the handlers, by way of a real database. */
public class OutboxTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final String FORM =
      "<form><input id='name' ng-model='name'><input id='pin' type='password' ng-model='pin'>";

  private interface Action {
    void take(AcceptedSubmission submission) throws Exception;
  }

  private record Handler(String name, Action action) implements SubmissionHandler {
    @Override
    public void handle(AcceptedSubmission submission) throws Exception {
      action.take(submission);
    }
  }

  private final Engine engine;
  private final List<AcceptedSubmission> told = new CopyOnWriteArrayList<>();
  private Engine.Place place;
  private Database database;
  private ExecutorService threads;

  @Factory(dataProvider = "all", dataProviderClass = Engine.class)
  public OutboxTest(Engine engine) {
    this.engine = engine;
  }

  @BeforeMethod
  void openStore() throws Exception {
    told.clear();
    threads = Executors.newCachedThreadPool();
    place = engine.create();
    database = Database.open(place.backend(), Schema.bundled());
  }

  @AfterMethod
  void deleteStore() throws Exception {
    threads.shutdownNow();
    database.close();
    place.close();
  }

  @Test
  public void retriesWithGrowingPausesAndOnlyTheFirstAttemptHasThePassword() throws Exception {
    Node node = node();
    Instant start = node.timers.now();
    List<Long> seconds = new ArrayList<>();
    List<AcceptedSubmission> others = new ArrayList<>();
    node.offer(new Handler("audit", others::add));
    node.offer(
        new Handler(
            "mail",
            submission -> {
              seconds.add(Duration.between(start, node.timers.now()).toSeconds());
              told.add(submission);
              if (told.size() < 4) {
                throw new IOException("no mail today");
              }
            }));
    String id = submit(node);
    node.pass(40);

    assertThat(seconds).containsExactly(0L, 1L, 3L, 7L);
    assertThat(told).extracting(AcceptedSubmission::id).containsOnly(id);
    assertThat(told.get(0).data()).isEqualTo(Map.of("name", "Zoë", "pin", "hunter2"));
    assertThat(told.get(3).data()).isEqualTo(Map.of("name", "Zoë"));
    assertThat(others).hasSize(1);
    assertThat(node.outbox.backlog()).isEmpty();
  }

  @Test
  public void aHandlerThatWasAwayIsToldOfItsOwnFormsWhenItIsBack() throws Exception {
    Node node = node();
    SubmissionHandler mail = new Handler("mail", told::add);
    SubmissionHandler payroll =
        new SubmissionHandler() {
          @Override
          public String name() {
            return "payroll";
          }

          @Override
          public boolean handles(String form) {
            return form.equals("expenses");
          }

          @Override
          public void handle(AcceptedSubmission submission) {
            told.add(submission);
          }
        };
    for (SubmissionHandler handler : List.of(mail, payroll)) {
      node.offer(handler);
      node.withdraw();
    }
    String id = submit(node);
    node.pass(3);
    assertThat(told).isEmpty();

    node.offer(mail);
    node.offer(payroll);
    node.pass(3);

    assertThat(told).extracting(AcceptedSubmission::id).containsExactly(id);
    assertThat(node.outbox.backlog()).isEmpty();
  }

  @Test
  public void anotherNodeTakesOverWhenTheLeaseOfADeadOneEnds() throws Exception {
    Node dying = new Node(database, FORM, "{}", neverRun -> {});
    dying.offer(new Handler("mail", told::add));
    String id = submit(dying);
    Node other = node();
    other.offer(new Handler("mail", told::add));

    other.pass((int) Outbox.LEASE.toSeconds() - 1);
    assertThat(told).isEmpty();
    other.pass(30);
    assertThat(told).extracting(AcceptedSubmission::id).containsExactly(id);
  }

  @Test
  public void entriesWaitForTheNextVersionOfTheirHandler() throws Exception {
    Node before = node();
    before.offer(new Handler("mail", submission -> Integer.parseInt("broken")));
    submit(before);
    Node restarted = node();
    restarted.offer(new Handler("other", told::add));
    restarted.pass(30);
    assertThat(restarted.outbox.backlog()).isEqualTo(Map.of("mail", 1L));

    restarted.offer(new Handler("mail", told::add));
    restarted.pass(1);
    assertThat(told).hasSize(1);
    assertThat(restarted.outbox.backlog()).isEmpty();
  }

  @Test
  public void aHandlerThatHangsHoldsUpNoOther() throws Exception {
    Node node = new Node(database, FORM, "{}", threads);
    CountDownLatch release = new CountDownLatch(1);
    node.offer(new Handler("stuck", submission -> release.await()));
    node.offer(new Handler("mail", told::add));
    for (int i = 0; i < 10; i++) {
      submit(node);
    }

    await().atMost(PATIENCE).until(() -> node.outbox.backlog().equals(Map.of("stuck", 10L)));
    assertThat(told).hasSize(10);
    release.countDown();
    await().atMost(PATIENCE).until(() -> node.outbox.backlog().isEmpty());
  }

  @Test
  public void aSlowHandlerKeepsItsLeaseUntilItsTimeIsUp() throws Exception {
    Node node = node();
    List<Boolean> due = new ArrayList<>();
    List<Boolean> interrupted = new ArrayList<>();
    node.offer(
        new Handler(
            "slow",
            submission -> {
              node.pass(60);
              due.add(node.outbox.due().contains("slow"));
              interrupted.add(Thread.currentThread().isInterrupted());
              node.timers.advance(Duration.ofMinutes(5));
              node.work();
              interrupted.add(Thread.currentThread().isInterrupted());
            }));
    submit(node);

    assertThat(due).containsExactly(false);
    assertThat(interrupted).containsExactly(false, true);
  }

  @Test
  public void racingNodesClaimEachEntryOnceAndAnOldLeaseCountsForNothing() throws Exception {
    Node node = node();
    for (int i = 0; i < 20; i++) {
      node.submissions.add(
          new NewSubmission("a", "v1", Map.of(), "{}", null, null, List.of("mail"), null, null));
    }
    node.timers.advance(Outbox.LEASE);
    Callable<List<OutboxEntry>> drain =
        () ->
            Stream.generate(() -> node.outbox.claim("mail"))
                .takeWhile(claim -> claim.isPresent())
                .map(claim -> claim.get().entry())
                .toList();
    List<OutboxEntry> claimed = new ArrayList<>();
    for (Future<List<OutboxEntry>> share : threads.invokeAll(Collections.nCopies(4, drain))) {
      claimed.addAll(share.get());
    }

    assertThat(claimed).hasSize(20).doesNotHaveDuplicates();
    node.outbox.postpone(
        List.of(new OutboxEntry(claimed.get(0).submission(), "mail", 1)), Duration.ZERO);
    assertThat(node.outbox.due()).isEmpty();
  }

  @Test
  public void twoNodesCannotBothSubmitOneDraft() throws Exception {
    Node first = node();
    first.offer(new Handler("mail", told::add));
    OpenPage stale = first.open();
    stale.type("name", "Zoë");
    first.await(stale.form.saveDraft());
    Node second = node();
    var stored = (SubmitOutcome.Stored) second.await(second.resume(stale.form.id()).form.submit());

    stale.type("name", "Zoë, on the stale node");
    assertThat(first.await(stale.form.submit())).isInstanceOf(SubmitOutcome.Failed.class);
    assertThat(first.submissions.counts()).isEqualTo(Map.of("test", 1L));
    assertThat(first.outbox.backlog()).isEmpty();
    assertThat(told).isEmpty();
    assertThat(first.stores.get(0).submissionOf(stale.form.id()).orElseThrow().submission())
        .isEqualTo(stored.id());
  }

  @Test
  public void theSameAnswersFromAStaleNodeAreTheSameSubmission() throws Exception {
    Node first = node();
    OpenPage stale = first.open();
    stale.type("name", "Zoë");
    first.await(stale.form.saveDraft());
    Node second = node();
    SubmitOutcome stored = second.await(second.resume(stale.form.id()).form.submit());

    assertThat(first.await(stale.form.submit())).isEqualTo(stored);
    assertThat(first.submissions.counts()).isEqualTo(Map.of("test", 1L));
  }

  private Node node() throws Exception {
    return new Node(database, FORM, "{}");
  }

  private static String submit(Node node) {
    OpenPage page = node.open();
    page.type("name", "Zoë");
    page.type("pin", "hunter2");
    return ((SubmitOutcome.Stored) node.await(page.form.submit())).id();
  }
}
