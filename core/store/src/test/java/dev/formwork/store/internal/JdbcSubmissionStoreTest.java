package dev.formwork.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.runtime.internal.store.KeyedSubmission;
import dev.formwork.runtime.internal.store.NewSubmission;
import dev.formwork.runtime.internal.store.Receipt;
import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.Submission;
import dev.formwork.runtime.store.SubmissionPage;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Factory;
import org.testng.annotations.Test;

public class JdbcSubmissionStoreTest {
  private static final Instant NOW = Instant.parse("2024-02-29T12:00:00.123Z");

  private final List<Database> databases = new ArrayList<>();
  private final Engine engine;
  private Engine.Place place;
  private WritableSubmissionStore store;

  @Factory(dataProvider = "all", dataProviderClass = Engine.class)
  public JdbcSubmissionStoreTest(Engine engine) {
    this.engine = engine;
  }

  @BeforeMethod
  void openStore() throws Exception {
    place = engine.create();
    store = open();
  }

  @AfterMethod
  void deleteStore() throws Exception {
    closeAll();
    place.close();
  }

  @Test
  public void givesBackEverythingAfterBeingReopened() {
    String form = "it's; DROP TABLE submission";
    String data = "{\"guest\": \"Zoë 🎉 'quoted'\", \"nights\": 1.50}";
    Map<String, String> rules = Map.of("dev.formwork.standard", "1.0.0", "say \"hi\"", "2.0.0");
    String id = store.add(new NewSubmission(form, "v7", rules, data, "zoe", "k")).submission().id();
    closeAll();

    assertThat(open().oldestFirst(form, null, 10).items())
        .containsExactly(new Submission(id, form, NOW, "v7", rules, data, "zoe"));
  }

  @Test
  public void answersARepeatedKeyWithTheFirstSubmission() {
    Receipt first = add("a", "1", "key");
    Receipt second = add("a", "2", "key");

    assertThat(first.repeated()).isFalse();
    assertThat(second).isEqualTo(new Receipt(first.submission(), true));
    assertThat(store.findByKey("a", "key"))
        .contains(new KeyedSubmission(first.submission().id(), null));
    assertThat(store.oldestFirst("a", null, 10).items()).containsExactly(first.submission());
  }

  @Test
  public void keepsAnyJavaString() {
    String odd = Engine.ODD_TEXT;
    Submission added =
        store
            .add(new NewSubmission(odd, odd, Map.of(odd, odd), odd, odd, odd, List.of(), null, odd))
            .submission();

    assertThat(store.findByKey(odd, odd)).contains(new KeyedSubmission(added.id(), odd));
    assertThat(store.oldestFirst(odd, null, 1).items()).containsExactly(added);
    assertThat(store.findByKey(odd, odd.replace('\ud800', '\ud801'))).isEmpty();
  }

  @Test
  public void countsWhatWasStoredAndNotWhatWasRepeated() {
    List.of("x", "x", "y").forEach(key -> add("a", "{}", key));
    add("b", "{}", null);

    assertThat(store.counts()).isEqualTo(Map.of("a", 2L, "b", 1L));
  }

  @Test
  public void keepsTheKeysOfFormsApart() {
    add("a", "1", "key");

    assertThat(store.findByKey("b", "key")).isEmpty();
    assertThat(add("b", "1", "key").repeated()).isFalse();
  }

  @Test
  public void storesEveryAttemptThatHasNoKey() {
    add("a", "1", null);
    add("a", "1", null);

    assertThat(store.oldestFirst("a", null, 10).items()).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  public void storesEachKeyOnceWhenTwoPoolsRace() throws Exception {
    List<WritableSubmissionStore> nodes = List.of(store, open());
    List<Callable<Receipt>> attempts = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      WritableSubmissionStore node = nodes.get(i % 2);
      NewSubmission submission = submission("a", "{}", "key" + i / 6);
      attempts.add(() -> node.add(submission));
    }
    List<Receipt> receipts = new ArrayList<>();
    ExecutorService threads = Executors.newFixedThreadPool(6);
    try {
      for (Future<Receipt> receipt : threads.invokeAll(attempts)) {
        receipts.add(receipt.get());
      }
    } finally {
      threads.shutdown();
    }

    List<Submission> stored = store.oldestFirst("a", null, 100).items();
    assertThat(stored).hasSize(10);
    assertThat(receipts).filteredOn(receipt -> !receipt.repeated()).hasSize(10);
    assertThat(receipts).extracting(Receipt::submission).isSubsetOf(stored);
  }

  @Test
  public void pagesOldestFirstWhileMoreAreAdded() {
    List.of("1", "2", "3").forEach(data -> add("a", data, null));
    add("b", "other", null);

    SubmissionPage first = store.oldestFirst("a", null, 2);
    add("a", "4", null);
    SubmissionPage second = store.oldestFirst("a", first.next(), 2);

    assertThat(first.items()).extracting(Submission::data).containsExactly("1", "2");
    assertThat(second.items()).extracting(Submission::data).containsExactly("3", "4");
    assertThat(second.next()).isNull();
    assertThat(store.oldestFirst("none", null, 2)).isEqualTo(new SubmissionPage(List.of(), null));
  }

  @Test
  public void pagesNewestFirst() {
    List.of("1", "2", "3").forEach(data -> add("a", data, null));

    SubmissionPage first = store.newestFirst("a", null, 2);
    SubmissionPage second = store.newestFirst("a", first.next(), 2);

    assertThat(first.items()).extracting(Submission::data).containsExactly("3", "2");
    assertThat(second.items()).extracting(Submission::data).containsExactly("1");
    assertThat(second.next()).isNull();
  }

  @Test
  public void refusesLimitsCursorsAndKeysThatMakeNoSense() {
    assertThatIllegalArgumentException().isThrownBy(() -> store.oldestFirst("a", null, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> store.oldestFirst("a", null, 1001))
        .withMessage("the limit must be from 1 to 1000, not 1001");
    for (String cursor : List.of("", "-1", "x", "9".repeat(19))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> store.oldestFirst("a", cursor, 1))
          .withMessageContaining("cursor");
    }
    assertThatIllegalArgumentException().isThrownBy(() -> add("a", "{}", "k".repeat(256)));
  }

  @Test
  public void saysSoWhenItIsClosed() {
    closeAll();

    assertThatThrownBy(() -> add("a", "{}", null))
        .isInstanceOf(StoreException.class)
        .hasMessageStartingWith("cannot store the submission");
  }

  private WritableSubmissionStore open() {
    Database database = Database.open(place.backend(), Schema.bundled());
    databases.add(database);
    return new JdbcSubmissionStore(database, Clock.fixed(NOW, ZoneOffset.UTC));
  }

  private void closeAll() {
    databases.forEach(Database::close);
    databases.clear();
  }

  private Receipt add(String form, String data, String key) {
    return store.add(submission(form, data, key));
  }

  private static NewSubmission submission(String form, String data, String key) {
    return new NewSubmission(form, "v1", Map.of(), data, null, key);
  }
}
