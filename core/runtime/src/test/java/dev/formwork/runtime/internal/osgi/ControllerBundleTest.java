package dev.formwork.runtime.internal.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.User;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.container.Modules;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.awaitility.Awaitility;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** Controllers, components, directives and filters from a bundle in Felix. */
public class ControllerBundleTest {
  private static final String FORM =
      """
      <div ng-controller="Checkout as vm">
        <input id="name" ng-model="vm.name" shouting>
        <input id="gift" type="checkbox" ng-model="vm.gift">
        <select ng-if="vm.gift" ng-model="vm.wrap"><option>red</option><option id="blue">blue</option></select>
        <button id="add" ng-click="vm.add()"></button>
        <p id="out">{{vm.name | quoted}} {{vm.wrap}} <price-badge amount="vm.total"></price-badge></p>
      </div>""";

  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private Container container;

  private static final class Page implements FormListener {
    volatile FormView view;
    volatile String text = "";
    volatile boolean nameIsValid;
    volatile Map<String, Integer> ids = Map.of();
    Attachment line;
    long sent;

    @Override
    public void shown(FormView shown) {
      view = shown;
      changed(List.of(), 0);
    }

    @Override
    public void changed(List<ViewChange> changes, long acknowledged) {
      Map<String, ViewElement> named = new HashMap<>();
      view.root()
          .descendants()
          .forEach(each -> named.put(each.attribute("id").orElse(each.tag()), each));
      Map<String, Integer> found = new HashMap<>();
      named.forEach((name, element) -> found.put(name, element.id()));
      ids = found;
      nameIsValid = named.get("name").hasClass("ng-valid");
      text = named.get("out").textContent().strip().replaceAll("\\s+", " ");
    }

    @Override
    public void submitted(SubmitOutcome outcome) {}

    @Override
    public void closed() {}

    void send(String target, Function<Integer, ViewEvent> event) {
      Awaitility.await().atMost(PATIENCE).until(() -> ids.containsKey(target));
      line.send(++sent, view.revision(), event.apply(ids.get(target)));
    }

    void shows(String expected) {
      Awaitility.await().atMost(PATIENCE).untilAsserted(() -> assertThat(text).isEqualTo(expected));
    }
  }

  @BeforeMethod
  void start() throws Exception {
    container = new Container();
    container.service(FormCatalogue.class).deploy(FormDefinition.of("shop", FORM));
  }

  @AfterMethod
  void stop() throws Exception {
    container.close();
  }

  private Page open() {
    Page page = new Page();
    Visitor visitor =
        Visitor.anonymous(Locale.US, ZoneOffset.UTC).signedInAs(new User("zoe", Set.of()));
    page.line = container.service(Forms.class).open("shop", visitor).attach("page", page);
    return page;
  }

  @Test
  public void aSwapKeepsTheModelAndWhatWasEnteredAndFreesTheOldBundle() throws Exception {
    Bundle old = container.start("CheapShop");
    Page page = open();
    page.send("name", id -> new ViewEvent.Typed(id, "Mara!"));
    page.send("gift", id -> new ViewEvent.Checked(id, true));
    page.send("select", id -> new ViewEvent.Chosen(id, List.of(page.ids.get("blue"))));
    page.send("add", ViewEvent.Clicked::new);
    page.shows("'Mara!' blue 5 EUR");
    open().shows("'' 0 EUR");

    container.install("DearShop", 1).start();
    var loader = new WeakReference<>(old.adapt(BundleWiring.class).getClassLoader());
    old.uninstall();

    page.shows("'Mara!' blue 8 EUR");
    page.send("name", id -> new ViewEvent.Typed(id, "Mara"));
    page.shows("'' blue 8 EUR");
    assertThat(page.nameIsValid).isFalse();
    Awaitility.await()
        .atMost(PATIENCE)
        .until(
            () -> {
              System.gc();
              return loader.get() == null;
            });
  }

  @Test
  public void anUnrelatedBundleLeavesAnOpenFormAlone() throws Exception {
    container.start("CheapShop");
    Page page = open();
    page.shows("'' 0 EUR");

    container.start("OtherShop");
    page.send("add", ViewEvent.Clicked::new);

    page.shows("'' 5 EUR");
    assertThat(page.view.revision()).isEqualTo(1);
  }

  @Test
  public void aSingletonIsRefusedAsAController() throws Exception {
    Bundle bundle = container.start("SharedShop");

    assertThat(container.service(Modules.class).stateOf(bundle.getBundleId()).toString())
        .contains("cannot be a singleton");
  }
}
