package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.spi.FormSource;
import java.util.List;
import java.util.Optional;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class CatalogueTest {
  private record Source(String name, List<FormDefinition> forms) implements FormSource {
    Source(String html) {
      this("source", List.of(FormDefinition.of("test", html)));
    }
  }

  private RuntimeFixture runtime;

  @BeforeMethod
  void start() {
    runtime = new RuntimeFixture();
  }

  private Optional<String> title() {
    return runtime.forms.describe("test").map(FormSummary::title);
  }

  private FormRefusedException refusal(String html, String model) {
    return catchThrowableOfType(
        FormRefusedException.class,
        () -> runtime.catalogue.deploy(FormDefinition.of("test", html).withModel(model)));
  }

  @Test
  public void listsFormsByNameWithTheirHeadingOrTheirNameInWords() throws Exception {
    runtime.catalogue.deploy(FormDefinition.of("visit", "<H1 class=x>Tea &amp; <i>cake</i></H1>"));
    runtime.catalogue.deploy(FormDefinition.of("sign-up", "<h1>{{title}}</h1>"));
    assertThat(runtime.forms.list())
        .extracting(FormSummary::title)
        .containsExactly("Sign up", "Tea & cake");
  }

  @Test
  public void refusesABrokenVersionWithAllItsProblemsAndKeepsTheOldOne() {
    Page page = runtime.open("<h1>Good</h1>");
    FormRefusedException refusal = refusal("<h1>Bad</h1>\n<p ng-if='a +* b'></p>", "{\n\n\"a\": }");
    assertThat(refusal.problems())
        .extracting(problem -> problem.location().file() + ":" + problem.location().line())
        .containsExactly("test.html:2", "test.json:3");
    assertThat(title()).contains("Good");
    assertThat(page.view.revision()).isOne();
    assertThat(runtime.catalogue.refusals()).containsEntry("test", refusal.problems());
    runtime.deploy("<h1>Better</h1>", "");
    assertThat(runtime.catalogue.refusals()).isEmpty();
  }

  @Test
  public void refusesAModelThatIsNoObject() {
    assertThat(refusal("<p></p>", "[1]")).hasMessageContainingAll("test.json:1:1", "JSON object");
  }

  @Test
  public void anUndeployedFormCanStillBeFinished() {
    Page page = runtime.open("<form><input ng-model='a'></form>", "{'a':'1'}");
    runtime.catalogue.undeploy("test");
    assertThat(runtime.forms.list()).isEmpty();
    assertThat(runtime.stored(page)).isEqualTo("{'a':'1'}");
  }

  @Test
  public void includesFilesFromBesideTheForm() throws Exception {
    runtime.catalogue.deploy(
        FormDefinition.of("test", "<div ng-include=\"'part.html'\"></div>")
            .withFiles(path -> Optional.of("<b>" + path + "</b>")));
    Page page = new Page(runtime.forms.open("test", RuntimeFixture.VISITOR), "page");
    assertThat(page.element("b").textContent()).isEqualTo("part.html");
  }

  @Test
  public void servesASourcesFormsUnderThoseThatAreDeployed() {
    long offer = runtime.offer(5, new Source("<h1>Bundled</h1>"));
    runtime.deploy("<h1>Deployed</h1>", "{}");
    assertThat(title()).contains("Deployed");
    runtime.catalogue.undeploy("test");
    assertThat(title()).contains("Bundled");
    runtime.whiteboard.remove(offer);
    assertThat(title()).isEmpty();
  }

  @Test
  public void keepsASourcesFormWhenItsNextVersionIsBroken() {
    runtime.offer(5, new Source("<h1>Good</h1>"));
    runtime.whiteboard.hold(6);
    runtime.offer(6, new Source("<h1>Bad</h1>{{a +* b}}"));
    runtime.whiteboard.switchOver(List.of(6L), List.of(5L));
    assertThat(title()).contains("Good");
    assertThat(runtime.catalogue.refusals()).containsOnlyKeys("test");
  }
}
