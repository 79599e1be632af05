package dev.formwork.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.runtime.SavedDraft;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.runtime.internal.store.DraftWrite;
import dev.formwork.runtime.internal.store.StoredDraft;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Factory;
import org.testng.annotations.Test;

/** Drafts from the button to the database and back into another runtime. */
public class DraftsTest {
  private static final String NOTE =
      """
      <form id="form" ng-submit="sent = true">
        <input id="name" ng-model="name" required><input id="mail" type="email" ng-model="mail">
        <button id="save" fw-save-draft>Save</button><button id="send">Send</button>
        <p id="sent">{{sent}}</p>
      </form>""";
  private static final String EVERYTHING =
      """
      <form name="f" ng-init="tags = []">
        <input ng-model="u.name" required ng-minlength="3"><textarea ng-model="u.note"></textarea>
        <input type="email" ng-model="u.mail"><input type="number" ng-model="u.age" max="99">
        <input type="date" ng-model="u.born">
        <input ng-model="u.late" ng-maxlength="4" ng-model-options="{updateOn: 'blur'}">
        <input type="checkbox" ng-model="more">
        <div ng-if="more"><input ng-model="inner" ng-maxlength="4"><input type="date" ng-model="day">
          <input ng-model="slow" ng-model-options="{updateOn: 'blur'}">{{inner}} {{day}} {{slow}}</div>
        <input type="radio" ng-model="u.size" value="s"><input type="radio" ng-model="u.size" value="l">
        <select ng-model="u.plan" ng-options="p.name for p in plans"></select>
        <ng-form ng-repeat="row in rows"><input type="number" ng-model="row.n" required>
          <button type="button" ng-click="rows.splice($index, 1)">Remove</button></ng-form>
        <button type="button" ng-click="rows.push({})">Add</button>
        <input ng-repeat="tag in tags" ng-model="tag.text">
        <button type="button" ng-click="tags.push({})">Tag</button>
        <button>Send</button><input ng-model="never" required readonly>
        <p>{{u | json}} {{rows | json}} {{u.born.getTime()}} {{u.age === null}} {{f.$submitted}}
        {{f.$changed}}</p>
      </form>""";
  private static final List<String> TEXTS =
      List.of("", "a", " Zoë 🎉 ", "a@b.example", "7", "120", "2024-02-29", "\"~\\\0\ud800");

  private final Engine engine;
  private Engine.Place place;
  private Database database;

  @Factory(dataProvider = "all", dataProviderClass = Engine.class)
  public DraftsTest(Engine engine) {
    this.engine = engine;
  }

  @BeforeMethod
  void openStore() throws Exception {
    place = engine.create();
    database = Database.open(place.backend(), Schema.bundled());
  }

  @AfterMethod
  void deleteStore() throws Exception {
    database.close();
    place.close();
  }

  @Test
  public void theButtonSavesAnInvalidFormWithoutSubmittingIt() throws Exception {
    Node node = node(NOTE);
    OpenPage page = node.open();
    page.type("mail", "zoe@");
    page.click("save");
    assertThat(page.notices).as("before it is durable").isEmpty();
    node.work();

    assertThat(page.notices).containsExactly("saved");
    assertThat(page.element("form").hasClass("ng-submitted")).isFalse();
    assertThat(page.element("sent").textContent()).isEmpty();
    assertThat(node.submissions.oldestFirst("test", null, 1).items()).isEmpty();
    OpenPage resumed = node(NOTE).resume(page.form.id());
    assertThat(resumed.form.id()).isEqualTo(page.form.id());
    assertThat(resumed.picture()).isEqualTo(page.picture());
  }

  @Test
  public void resumingGivesTheSameViewAfterRandomEdits() throws Exception {
    String model = "{'u': {}, 'rows': [{'n': 1}], 'plans': [{'name': 'x'}, {'name': 'y'}]}";
    Node[] nodes = {new Node(database, EVERYTHING, model), new Node(database, EVERYTHING, model)};
    for (int seed = 0; seed < Integer.getInteger("drafts.seeds", 30); seed++) {
      Random random = new Random(seed);
      OpenPage page = nodes[0].open();
      for (int life = 0; life < 3; life++) {
        for (int step = 0; step < 15; step++) {
          edit(page, random);
        }
        nodes[life % 2].await(page.form.saveDraft());
        List<String> before = page.picture();
        page.form.close();
        page = nodes[(life + 1) % 2].resume(page.form.id());
        assertThat(page.picture()).as("seed %s, life %s", seed, life).isEqualTo(before);
      }
      page.form.close();
    }
  }

  @Test
  public void keepsApartWhatJsonWouldConfuse() throws Exception {
    String html =
        """
        <button id="set" ng-click="v = {u: undefined, n: null, nan: 0/0, '~': 'date',
            list: [undefined, -1/0]}; v.self = v; w = v.list">Set</button>
        <p id="p">{{v.u === undefined}} {{v.n === null}} {{'' + v.nan}} {{v['~']}}
        {{v.list[0] === undefined}} {{'' + v.list[1]}} {{v.self === v}} {{w === v.list}}</p>""";
    Node node = node(html);
    OpenPage page = node.open();
    page.click("set");
    node.await(page.form.saveDraft());

    assertThat(node(html).resume(page.form.id()).element("p").textContent())
        .isEqualToNormalizingWhitespace("true true NaN date true -Infinity true true");
  }

  @Test
  public void resumesOnANewerTemplateAndAppliesEachResentEventOnce() throws Exception {
    Node node = node(NOTE);
    OpenPage page = node.open();
    page.type("mail", "zoe@");
    node.await(page.form.saveDraft());

    OpenPage resumed = node("<h1>New</h1><input ng-model='extra'>" + NOTE).resume(page.form.id());
    int old = page.view.revision();
    resumed.line.send(1, old, new ViewEvent.Typed(page.element("mail").id(), "a repeat"));
    resumed.line.send(2, old, new ViewEvent.Typed(page.element("name").id(), "Zoë"));

    assertThat(resumed.view.acknowledged()).isEqualTo(1);
    assertThat(resumed.element("mail").value()).isEqualTo("zoe@");
    assertThat(resumed.element("name").value()).isEqualTo("Zoë");
  }

  @Test
  public void neverStoresAPasswordWhereverItHasGone() throws Exception {
    String html =
        """
        <form><input id="name" ng-model="name"><input id="show" type="checkbox" ng-model="show">
          <input id="a" type="{{show ? 'text' : 'password'}}" ng-model="u.a" ng-change="copy = u.a">
          <p ng-click="0">{{u.a}}</p><input id="short" type="password" ng-model="b" minlength="99">
          <p ng-if="true"><input id="inner" type="password" ng-model="c"></p>
          <p ng-repeat="row in rows"><input id="row" ng-if="!show" type="password" ng-model="row.d">
        </form>""";
    Node node = new Node(database, html, "{'rows': [{}]}");
    OpenPage page = node.open();
    page.type("name", "Zoë");
    List.of("a", "short", "inner", "row").forEach(id -> page.type(id, "hunter2 " + id));
    page.click("show");
    node.await(page.form.saveDraft());
    assertThat(stored(page).document()).contains("Zoë").doesNotContain("hunter2", "her-key");
    assertThat(stored(page).owner()).doesNotContain("her-key");

    Node next = new Node(database, html, "{'rows': [{}]}");
    OpenPage resumed = next.resume(page.form.id());
    assertThat(resumed.element("a").value()).isEmpty();
    resumed.type("a", "hunter2 in plain sight");
    next.await(resumed.form.saveDraft());
    assertThat(stored(page).document()).doesNotContain("hunter2");
  }

  @Test
  public void givesADraftOnlyToItsOwner() throws Exception {
    Node node = node(NOTE);
    String id = saved(node).form.id();
    Visitor other = Node.VISITOR.withKey("his-key");

    for (Node asked : List.of(node, node(NOTE))) {
      assertThat(asked.await(asked.forms.resume(id, other))).isEmpty();
      assertThat(asked.await(asked.forms.latestDraft("test", other))).isEmpty();
      assertThat(asked.await(asked.forms.latestDraft("test", Node.VISITOR)).map(SavedDraft::id))
          .contains(id);
    }
  }

  @Test
  public void reportsAStoreThatIsDownAndSavesOnARetry() throws Exception {
    Node node = node(NOTE);
    DraftStore store = node.stores.remove(0);
    OpenPage page = saved(node);
    assertThat(page.notices).singleElement().asString().contains("could not be saved");

    node.stores.add(store);
    page.click("save");
    node.work();
    assertThat(node(NOTE).resume(page.form.id()).element("name").value()).isEqualTo("Zoë");
  }

  @Test
  public void aStaleNodeCannotOverwriteANewerDraft() throws Exception {
    Node first = node(NOTE);
    Node second = node(NOTE);
    OpenPage stale = saved(first);
    OpenPage newer = second.resume(stale.form.id());
    newer.type("name", "Newer");
    second.await(newer.form.saveDraft());

    assertThatThrownBy(() -> first.await(stale.form.saveDraft())).hasMessageContaining("newer");
    assertThat(stale.notices).last().asString().contains("a newer one has been saved");
    assertThat(stored(stale).document()).contains("Newer");
  }

  @Test
  public void aStoredSubmissionEndsTheDraftAndARefusedOneDoesNot() throws Exception {
    Node node = node(NOTE);
    OpenPage page = saved(node);
    page.type("mail", "zoe@");
    assertThat(node.await(page.form.submit())).isInstanceOf(SubmitOutcome.Refused.class);
    assertThat(node.await(node.forms.latestDraft("test", Node.VISITOR))).isPresent();

    page.type("mail", "zoe@example.com");
    assertThat(node.await(page.form.submit())).isInstanceOf(SubmitOutcome.Stored.class);
    assertThat(node.await(node.forms.latestDraft("test", Node.VISITOR))).isEmpty();
  }

  @Test
  public void oldDraftsExpire() throws Exception {
    String id = saved(node(NOTE)).form.id();
    Node later = node(NOTE);
    later.timers.advance(Duration.ofDays(31));

    assertThat(later.await(later.forms.resume(id, Node.VISITOR))).isEmpty();
  }

  @DataProvider
  Object[][] unreadable() {
    return new Object[][] {
      {"\"format\":1", "\"format\":2", "has format 2, and this Formwork knows only up to 1"},
      {"\"TEXT\"", "7", "is damaged"},
      {"\"roles\"", "", "is damaged"},
    };
  }

  @Test(dataProvider = "unreadable")
  public void reportsAnUnreadableDraftAndLeavesItAlone(String part, String broken, String reason)
      throws Exception {
    OpenPage page = saved(node(NOTE));
    String id = page.form.id();
    String document = stored(page).document().replace(part, broken);
    Node node = node(NOTE);
    Instant now = node.timers.now();
    node.stores.get(0).write(List.of(new DraftWrite(id, "test", null, "w", 1, 2, now, document)));

    assertThatThrownBy(() -> node.resume(id))
        .hasRootCauseMessage("A draft of \"test\" " + reason + ", so it was left untouched");
    assertThat(node.forms.find(id)).isEmpty();
    assertThat(stored(page).document()).isEqualTo(document);
  }

  private static void edit(OpenPage page, Random random) {
    Set<String> tags = Set.of("input", "textarea", "select", "button");
    ViewElement control =
        pick(page.view.root().descendants().filter(e -> tags.contains(e.tag())).toList(), random);
    String type = control.attribute("type").orElse("text");
    if (random.nextInt(5) == 0) {
      page.send(new ViewEvent.Blurred(control.id()));
    } else if (control.tag().equals("select")) {
      int option = pick(control.descendants().toList(), random).id();
      page.send(new ViewEvent.Chosen(control.id(), List.of(option)));
    } else if (control.tag().equals("button") || type.matches("checkbox|radio")) {
      page.send(new ViewEvent.Clicked(control.id()));
    } else {
      page.send(new ViewEvent.Typed(control.id(), pick(TEXTS, random)));
    }
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static OpenPage saved(Node node) {
    OpenPage page = node.open();
    page.type("name", "Zoë");
    page.click("save");
    node.work();
    return page;
  }

  private StoredDraft stored(OpenPage page) {
    return new JdbcDraftStore(database).load(page.form.id()).orElseThrow();
  }

  private Node node(String html) throws Exception {
    return new Node(database, html, "{}");
  }
}
