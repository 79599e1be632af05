package dev.formwork.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.SavedDraft;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.open.OpenForms;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.view.ViewEvent;
import java.io.IOException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Drafts that nobody asked for, on SQLite. A node that is no longer used stands for a crash. */
public class AutomaticDraftsTest {
  private static final String NOTE =
      "<form><input id='name' ng-model='name' required><button id='send'>Send</button></form>";
  private static final Duration PAUSE = Duration.ofSeconds(6);

  private TemporaryFolder folder;
  private Database database;
  private Node node;
  private OpenPage page;
  private String id;

  @BeforeMethod
  void openForm() throws Exception {
    folder = TemporaryFolder.create();
    database = Database.open(Sqlite.in(folder.path()), Schema.bundled());
    node = another();
    page = node.open();
    id = page.form.id();
  }

  @AfterMethod
  void deleteStore() throws IOException {
    database.close();
    folder.delete();
  }

  @Test
  public void manyKeysMakeOneWriteThatConfirmsOnlyWhatItCovers() throws Exception {
    for (int length = 1; length <= 50; length++) {
      page.type("name", "a".repeat(length));
    }
    node.timers.advance(PAUSE);
    page.type("name", "later");
    assertThat(page.kept).isZero();
    node.work();

    assertThat(page.kept).isEqualTo(50);
    assertThat(page.notices).isEmpty();
    assertThat(node.stores.get(0).load(id).orElseThrow().version()).isEqualTo(1);
    OpenPage resumed = another().resume(id);
    assertThat(resumed.element("name").value()).hasSize(50);
    assertThat(resumed.kept).isEqualTo(50);
  }

  @Test
  public void aReloadFindsAFormBeforeItsFirstSave() {
    page.type("name", "Zoë");

    assertThat(node.await(node.forms.latestDraft("test", Node.VISITOR)).map(SavedDraft::id))
        .contains(id);
    assertThat(node.await(node.forms.latestDraft("test", Node.VISITOR.withKey("his")))).isEmpty();
  }

  @Test
  public void leavingAFieldNeitherBeginsADraftNorRevivesASubmittedOne() {
    ViewEvent blur = new ViewEvent.Blurred(page.element("name").id());
    page.send(blur);
    pause(node);
    assertThat(node.stores.get(0).count()).isZero();

    page.type("name", "Zoë");
    page.click("send");
    page.click("send");
    node.work();
    page.click("send");
    page.send(blur);
    pause(node);
    assertThat(node.stores.get(0).count()).isZero();
    assertThat(node.submissions.oldestFirst("test", null, 9).items()).hasSize(1);
  }

  @Test
  public void saysOnceThatTheStoreIsDownAndStaysInMemoryUntilItIsBack() {
    DraftStore store = node.stores.remove(0);
    page.type("name", "Zoë");
    pause(node);
    pause(node);
    assertThat(page.notices).singleElement().asString().contains("could not be saved");
    page.line.close();
    page.form.saveAndClose();
    node.work();
    assertThat(node.forms.find(id)).isPresent();

    node.stores.add(store);
    pause(node);
    assertThat(store.load(id).orElseThrow().document()).contains("Zoë");
  }

  @Test
  public void aDiscardedFormLeavesNoDraft() {
    page.type("name", "Zoë");
    pause(node);
    page.type("name", "Zoë N");
    assertThat(node.stores.get(0).load(id)).isPresent();

    page.form.discard();
    pause(node);
    assertThat(node.forms.find(id)).isEmpty();
    assertThat(node.stores.get(0).load(id)).isEmpty();
  }

  @Test
  public void anIdleFormLeavesMemoryAndComesBack() {
    page.type("name", "Zoë");
    page.line.close();
    node.work();
    node.timers.advance(Node.IDLE);

    assertThat(node.forms.find(id)).isEmpty();
    assertThat(node.resume(id).element("name").value()).isEqualTo("Zoë");
  }

  @Test
  public void aFormOnShowRestsOnceNothingHasHappenedForTheIdleTime() {
    page.allowsIdleRelease = true;
    node.timers.advance(Node.IDLE.minusMinutes(1));
    page.type("name", "Zoë");
    pause(node);
    node.timers.advance(Duration.ofMinutes(2));
    assertThat(node.forms.find(id)).isPresent();

    node.timers.advance(Node.IDLE);

    assertThat(page.released).isTrue();
    assertThat(node.forms.find(id)).isEmpty();
    assertThat(node.resume(id).element("name").value()).isEqualTo("Zoë");
  }

  @Test
  public void aFormStaysForAListenerThatCouldNotBringItBack() {
    node.timers.advance(Node.IDLE.multipliedBy(2));
    assertThat(node.forms.find(id)).isPresent();
  }

  @DataProvider
  Object[] unstored() {
    return new String[] {
      "<form fw-store='false'>%s</form>",
      "<form fw-store='{{1 > 2}}'>%s</form>",
      "<form ng-if='false' data-fw-store='false'></form>%s",
    };
  }

  @Test(dataProvider = "unstored")
  public void aFormThatIsNotStoredHasNoDraftAndStaysWhileItIsOnShow(String html) throws Exception {
    Node own = new Node(database, html.formatted("<input id='name' ng-model='name'>"), "{}");
    OpenPage typist = own.open();
    typist.allowsIdleRelease = true;
    typist.type("name", "Zoë");
    pause(own);
    assertThat(typist.notices).isEmpty();
    assertThat(typist.form.saveDraft().toCompletableFuture()).isCompletedExceptionally();
    assertThat(typist.notices).containsExactly("This form cannot be saved as a draft.");
    own.timers.advance(Node.IDLE.multipliedBy(2));
    assertThat(own.forms.find(typist.form.id())).isPresent();

    typist.line.close();
    own.timers.advance(Node.IDLE);
    own.work();

    assertThat(own.forms.find(typist.form.id())).isEmpty();
    assertThat(own.stores.get(0).count()).isZero();
    assertThat(typist.kept).isZero();
  }

  @Test
  public void twoTabsShareOneDraftAndMakeOneSubmission() throws Exception {
    page.type("name", "Zoë");
    OpenPage tab =
        new OpenPage(node.await(node.forms.resume(id, Node.VISITOR)).orElseThrow(), "tab");
    tab.type("name", "Zoë A");
    tab.type("name", "Zoë Adams");
    pause(node);
    assertThat(page.element("name").value()).isEqualTo("Zoë Adams");
    assertThat(List.of(page.kept, tab.kept)).containsExactly(1L, 2L);

    page.click("send");
    tab.click("send");
    node.work();
    tab.click("send");
    pause(node);

    assertThat(node.submissions.oldestFirst("test", null, 9).items()).hasSize(1);
    assertThat(node.stores.get(0).count()).isZero();
  }

  @Test
  public void aFullStoreKeepsTheInputAndTakesItOnceThereIsRoom() {
    String name = "z".repeat(400_000);
    limitPages(1);
    page.type("name", name);
    pause(node);
    assertThat(page.notices).singleElement().asString().contains("could not be saved");
    assertThat(node.await(page.form.submit())).isInstanceOf(SubmitOutcome.Failed.class);
    assertThat(page.kept).isZero();

    limitPages(1_000_000);

    assertThat(node.await(page.form.submit())).isInstanceOf(SubmitOutcome.Stored.class);
    assertThat(node.submissions.oldestFirst("test", null, 9).items())
        .singleElement()
        .matches(stored -> stored.data().contains(name));
  }

  /**
   * SQLite then fails as on a full disk. The limit is a connection's, and this thread keeps its.
   */
  private void limitPages(int pages) {
    database.read(
        "limit the store",
        connection -> {
          try (Statement statement = connection.createStatement()) {
            return statement.execute("PRAGMA max_page_count = " + pages);
          }
        });
  }

  @Test
  public void savesEverythingWhenTheStoreIsAboutToClose() throws Exception {
    page.type("name", "Zoë");
    node.await(((OpenForms) node.forms).saveAll().thenApply(done -> true));

    assertThat(another().resume(id).element("name").value()).isEqualTo("Zoë");
  }

  @Test
  public void aStaleCopyIsDroppedWhenItsPageComesBack() throws Exception {
    goOnElsewhere();

    assertThat(node.resume(id).element("name").value()).isEqualTo("Newer");
    assertThat(page.released).isTrue();
  }

  @Test
  public void aStaleCopyCanNeitherSaveNorSubmit() throws Exception {
    goOnElsewhere();
    page.type("name", "Older");
    assertThat(node.await(page.form.submit())).isInstanceOf(SubmitOutcome.Failed.class);
    pause(node);

    assertThat(page.released).isTrue();
    assertThat(page.kept).isEqualTo(1);
    assertThat(node.submissions.oldestFirst("test", null, 9).items()).isEmpty();
    assertThat(node.resume(id).element("name").value()).isEqualTo("Newer");
  }

  @Test
  public void aPageThatMissedItsReceiptCanLearnOfIt() throws Exception {
    page.type("name", "Zoë");
    var stored = (SubmitOutcome.Stored) node.await(page.form.submit());

    Node next = another();
    assertThat(next.await(next.forms.resume(id, Node.VISITOR))).isEmpty();
    assertThat(next.await(next.forms.submissionOf(id, Node.VISITOR))).contains(stored.id());
    assertThat(next.await(next.forms.submissionOf(id, Node.VISITOR.withKey("his")))).isEmpty();
  }

  @Test
  public void theSameDataIsStoredOnceAcrossLivesAndAgainAfterOtherData() throws Exception {
    page.type("name", "Zoë");
    SubmitOutcome first = node.await(page.form.submit());
    page.type("name", "Zoë");
    pause(node);

    Node next = another();
    OpenPage resumed = next.resume(id);
    assertThat(next.await(resumed.form.submit())).isEqualTo(first);
    resumed.type("name", "Ada");
    next.await(resumed.form.submit());
    resumed.type("name", "Zoë");
    next.await(resumed.form.submit());
    assertThat(node.submissions.oldestFirst("test", null, 9).items()).hasSize(3);
  }

  @Test
  public void restartsOnlyUnderAnIdThatIsFree() throws Exception {
    Node next = another();
    Visitor other = Node.VISITOR.withKey("his");
    assertThat(next.await(next.forms.restart("short", "test", Node.VISITOR))).isEmpty();
    assertThat(next.await(next.forms.restart(id, "test", Node.VISITOR)).orElseThrow().instanceId())
        .isNotEqualTo(page.form.instanceId());
    assertThat(next.await(next.forms.restart(id, "test", other))).isEmpty();

    page.type("name", "Zoë");
    pause(node);
    Node third = another();
    assertThat(third.await(third.forms.restart(id, "test", other))).isEmpty();
    assertThat(third.forms.find(id)).isEmpty();
  }

  private void goOnElsewhere() throws Exception {
    page.type("name", "Zoë");
    pause(node);
    Node second = another();
    second.resume(id).type("name", "Newer");
    pause(second);
  }

  private static void pause(Node on) {
    on.timers.advance(PAUSE);
    on.work();
  }

  private Node another() throws Exception {
    return new Node(database, NOTE, "{}");
  }
}
