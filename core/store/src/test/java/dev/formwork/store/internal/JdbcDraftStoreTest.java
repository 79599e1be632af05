package dev.formwork.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.runtime.SavedDraft;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.runtime.internal.store.DraftWrite;
import dev.formwork.runtime.internal.store.StoredDraft;
import java.time.Instant;
import java.util.List;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Factory;
import org.testng.annotations.Test;

public class JdbcDraftStoreTest {
  private static final Instant NOW = Instant.parse("2024-02-29T12:00:00.123Z");

  private final Engine engine;
  private Engine.Place place;
  private Database database;
  private DraftStore store;

  @Factory(dataProvider = "all", dataProviderClass = Engine.class)
  public JdbcDraftStoreTest(Engine engine) {
    this.engine = engine;
  }

  @BeforeMethod
  void openStoreThatAnEarlierVersionMade() throws Exception {
    place = engine.create();
    Schema first = new Schema(Schema.bundled().migrations().subList(0, 1));
    Database.open(place.backend(), first).close();
    database = Database.open(place.backend(), Schema.bundled());
    store = new JdbcDraftStore(database);
  }

  @AfterMethod
  void deleteStore() throws Exception {
    database.close();
    place.close();
  }

  @Test
  public void refusesAStaleWriterAndKeepsTheRestOfItsBatch() {
    store.write(List.of(write("d", "a", 0, 1, "first")));
    store.write(List.of(write("d", "b", 1, 2, "newer")));
    DraftWrite stale = write("d", "a", 0, 9, "stale");

    assertThat(store.write(List.of(stale, write("e", "c", 0, 1, "other")))).containsExactly(stale);
    assertThat(store.load("d")).contains(new StoredDraft("d", "form", "zoe", 2, "newer"));
    assertThat(store.load("e")).isPresent();
    assertThat(store.count()).isEqualTo(2);
  }

  @Test
  public void takesAWritersLaterVersionsButNotItsEarlierOnes() {
    assertThat(store.write(List.of(write("d", "a", 0, 1, "one")))).isEmpty();
    assertThat(store.write(List.of(write("d", "a", 0, 3, "three")))).isEmpty();
    assertThat(store.write(List.of(write("d", "a", 0, 2, "two"))))
        .as("overtaken, not stale")
        .isEmpty();
    assertThat(store.load("d").orElseThrow().document()).isEqualTo("three");
  }

  @Test
  public void doesNotLetAStaleWriterBringBackWhatWasDeleted() {
    store.write(List.of(write("d", "a", 0, 1, "first")));
    store.write(List.of(write("d", "b", 1, 2, null)));

    assertThat(store.write(List.of(write("d", "a", 0, 2, "again")))).hasSize(1);
    assertThat(store.load("d")).isEmpty();
    assertThat(store.count()).isZero();
    assertThat(store.latest("form", "zoe")).isEmpty();
  }

  @Test
  public void findsTheLatestOfAnOwnerAndExpiresTheOld() {
    store.write(List.of(write("old", "a", 0, 1, "x"), write("recent", "b", 0, 5, "y")));

    assertThat(store.latest("form", "zoe")).contains(new SavedDraft("recent", NOW.plusSeconds(5)));
    assertThat(store.latest("form", "max")).isEmpty();
    assertThat(store.latest("other", "zoe")).isEmpty();
    assertThat(store.expire(NOW.plusSeconds(5))).isEqualTo(1);
    assertThat(store.load("old")).isEmpty();
    assertThat(store.load("recent")).isPresent();
  }

  @Test
  public void keepsAnyJavaString() {
    String odd = Engine.ODD_TEXT;
    store.write(List.of(new DraftWrite(odd, odd, odd, odd, 0, 1, NOW, odd)));

    assertThat(store.load(odd)).contains(new StoredDraft(odd, odd, odd, 1, odd));
    assertThat(store.latest(odd, odd)).contains(new SavedDraft(odd, NOW));
  }

  @Test
  public void rejectsAVersionThatDoesNotRise() {
    assertThatThrownBy(() -> write("d", "a", 2, 2, "x")).hasMessage("version 2 cannot follow 2");
  }

  private static DraftWrite write(String id, String writer, long base, long version, String text) {
    return new DraftWrite(id, "form", "zoe", writer, base, version, NOW.plusSeconds(version), text);
  }
}
