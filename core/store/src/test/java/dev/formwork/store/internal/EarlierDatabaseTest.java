package dev.formwork.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.store.KeyedSubmission;
import dev.formwork.runtime.spi.AcceptedSubmission;
import dev.formwork.runtime.spi.SubmissionHandler;
import dev.formwork.runtime.store.Submission;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/**
 * Opens the database that Formwork 1.0 left behind. Never make that file again: when the schema or
 * the format of drafts changes, this is the proof that what users have still works.
 */
public class EarlierDatabaseTest {
  static final String FORM =
      """
      <form><input id="name" ng-model="name" required><input id="mail" type="email" ng-model="mail">
        <input id="pin" type="password" ng-model="pin"><input id="day" type="date" ng-model="day">
        <input id="late" ng-model="late" ng-model-options="{updateOn: 'blur'}">
        <input id="row{{$index}}" ng-repeat="row in rows" type="number" ng-model="row.n">
        <button id="add" type="button" ng-click="rows.push({})">Add</button></form>""";
  static final String MODEL = "{'rows': []}";

  private record Mail(String name, List<AcceptedSubmission> told) implements SubmissionHandler {
    @Override
    public void handle(AcceptedSubmission submission) {
      told.add(submission);
    }
  }

  private TemporaryFolder folder;
  private Database database;
  private Node node;

  @BeforeMethod
  void openACopy() throws Exception {
    folder = TemporaryFolder.create();
    try (InputStream fixture = getClass().getResourceAsStream("formwork-1.0.db")) {
      Files.copy(fixture, folder.path().resolve(Sqlite.FILE_NAME));
    }
    database = Database.open(Sqlite.in(folder.path()), Schema.bundled());
    node = new Node(database, FORM, MODEL);
  }

  @AfterMethod
  void deleteTheCopy() throws Exception {
    database.close();
    folder.delete();
  }

  @Test
  public void itsSubmissionsAreWhole() {
    List<Submission> stored = node.submissions.oldestFirst("test", null, 10).items();

    assertThat(stored)
        .extracting(Submission::data)
        .containsExactly("{\"name\":\"Zoë 🎉\\u0000\\ud800\",\"day\":null}", "{\"name\":\"Max\"}");
    assertThat(stored.get(0).ruleVersions()).isEqualTo(Map.of("standard", "1.0.0"));
    assertThat(node.submissions.findByKey("test", "key\0"))
        .contains(new KeyedSubmission(stored.get(1).id(), "print"));
    assertThat(stored.get(1))
        .isEqualTo(
            new Submission(
                stored.get(1).id(),
                "test",
                Instant.parse("2024-02-29T12:00:00.123Z"),
                "v7",
                Map.of("com.example.rules", "2.1.0"),
                "{\"name\":\"Max\"}",
                "max"));
  }

  @Test
  public void itsDraftResumesAndCanBeSubmitted() {
    OpenPage page =
        node.resume(node.await(node.forms.latestDraft("test", Node.VISITOR)).orElseThrow().id());

    assertThat(List.of("name", "mail", "pin", "day", "late", "row0"))
        .map(id -> page.element(id).value())
        .containsExactly("Ada", "ada@", "", "2024-02-29", "uncommitted", "7");
    assertThat(page.element("name").hasClass("ng-touched")).isTrue();
    assertThat(page.element("mail").hasClass("ng-dirty")).isTrue();
    page.type("mail", "ada@example.com");
    assertThat(node.await(page.form.submit())).isInstanceOf(SubmitOutcome.Stored.class);
    assertThat(node.submissions.counts()).isEqualTo(Map.of("test", 3L));
  }

  @Test
  public void itsOutboxIsDelivered() {
    List<AcceptedSubmission> told = new ArrayList<>();
    node.offer(new Mail("mail", told));
    node.pass(20);

    assertThat(told).hasSize(1);
    assertThat(told.get(0).data())
        .containsOnlyKeys("name", "day")
        .containsEntry("name", "Zoë 🎉\0\ud800");
    assertThat(node.outbox.backlog()).isEmpty();
  }
}
