package dev.formwork.container.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.check.Checker;
import dev.formwork.check.SourceFile;
import dev.formwork.container.Scratch;
import dev.formwork.message.MessagePattern;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.Problem;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.testkit.Scenario;
import dev.formwork.testkit.ScenarioFile;
import dev.formwork.testkit.ScenarioPlayer;
import dev.formwork.value.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The manual's examples and links. Its commands need a server, and run in ContributingIT. */
public class ManualIT {
  private static final List<String> TRIED = List.of("java", "html", "json", "properties", "sh");

  private final List<Page> pages = Page.all();
  private Scratch folder;
  private JavaExamples java;

  @BeforeClass
  public void compileItsJava() throws IOException {
    folder = new Scratch();
    java = new JavaExamples(pages, Files.createDirectory(folder.resolve("classes")));
  }

  @AfterClass(alwaysRun = true)
  public void tidy() throws IOException {
    try (Scratch made = folder;
        JavaExamples compiled = java) {
      java = null;
    }
  }

  @DataProvider
  public Object[] pages() {
    return pages.toArray();
  }

  @Test(dataProvider = "pages")
  public void examplesDoWhatTheyShow(Page page) throws IOException, ReflectiveOperationException {
    Plugins plugins = PagePlugins.of(page, java.typesOf(page));
    Path files = folder.resolve(page.name());
    for (Block block : page.blocks()) {
      if (block.value("file").isPresent()) {
        block.writeTo(files.resolve(block.value("file").get()));
      }
      if (block.value("from").isPresent()) {
        assertIsQuoted(block, Page.CHECKOUT.resolve(block.value("from").get()));
      } else if (block.is("java") && block.text().contains("assertThat(")) {
        java.run(page, block);
      } else if (block.is("html")) {
        check(block, plugins);
      } else if (block.is("json") && block.has("scenario")) {
        play(block, block.writeTo(files.resolve("scenario.json")), plugins);
      } else if (block.is("json")) {
        assertThat(Json.parse(block.text())).as("%s", block).isNotNull();
      } else if (block.is("properties")) {
        checkProperties(block);
      }
    }
  }

  @Test
  public void whatIsNotTriedSaysSoAndIsRare() {
    List<Block> blocks =
        pages.stream().flatMap(page -> page.blocks().stream()).filter(b -> !b.is("js")).toList();

    assertThat(blocks)
        .filteredOn(block -> TRIED.stream().noneMatch(block::is))
        .filteredOn(block -> !block.has("output") && block.value("from").isEmpty())
        .allMatch(block -> block.has("not-run"), "is marked not-run")
        .hasSizeLessThanOrEqualTo(blocks.size() / 5);
  }

  @Test(dataProvider = "pages")
  public void linksLeadSomewhere(Page page) {
    assertThat(page.links())
        .as("the broken links of %s", page)
        .filteredOn(link -> !link.matches("[a-z]+:.*") && !leadsSomewhere(page, link))
        .isEmpty();
  }

  @Test
  public void theReadmeListsEveryPage() {
    assertThat(pages.get(0).links()).containsAll(pages.stream().skip(1).map(Page::name).toList());
  }

  @Test
  public void everyPictureIsShown() throws IOException {
    List<Path> linked =
        pages.stream()
            .flatMap(page -> page.links().stream().map(link -> targetOf(page, link)))
            .toList();
    try (Stream<Path> pictures = Files.list(Page.CHECKOUT.resolve("docs/images"))) {
      assertThat(pictures).isSubsetOf(linked);
    }
  }

  private static void assertIsQuoted(Block block, Path source) throws IOException {
    List<String> quoted =
        block.text().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    assertThat(Files.readAllLines(source).stream().map(String::strip))
        .as("what %s quotes", block)
        .containsSubsequence(quoted);
  }

  private static void check(Block block, Plugins plugins) {
    String name = block.toString();
    String template =
        block.text().startsWith("<fw-component")
            ? ComponentDefinition.parse(name, block.text()).template()
            : block.text();
    // A component's template is checked without its controller.
    List<Problem> problems =
        Checker.of(plugins).check(new SourceFile(name, template)).problems().stream()
            .filter(problem -> !problem.message().startsWith("no function \"$ctrl."))
            .toList();
    assertThat(!problems.isEmpty()).as("%s has %s", block, problems).isEqualTo(block.has("faulty"));
  }

  private static void play(Block block, Path file, Plugins plugins) {
    ScenarioPlayer player = new ScenarioPlayer(plugins);
    for (Scenario scenario : ScenarioFile.read(file)) {
      assertThat(player.check(scenario)).as("%s", block).isEmpty();
    }
  }

  /** The runtime's SettingsTest holds the table of settings to those that exist. */
  private static void checkProperties(Block block) throws IOException {
    assertThat(block.marks()).as("%s", block).containsAnyOf("settings", "messages");
    String settings = Files.readString(Page.CHECKOUT.resolve("docs/configuration.md"));
    Properties entries = PagePlugins.propertiesOf(block);
    for (String key : entries.stringPropertyNames()) {
      if (block.has("settings")) {
        assertThat(settings).as("%s", block).containsPattern("(?m)^\\|[^|]*`\\Q" + key + "\\E`");
      } else {
        assertThat(MessagePattern.parse(entries.getProperty(key)).mistake())
            .as("%s", block)
            .isEmpty();
      }
    }
  }

  private static boolean leadsSomewhere(Page page, String link) {
    Path target = targetOf(page, link);
    int hash = link.indexOf('#');
    return Files.exists(target)
        && (hash < 0
            || Page.read(Page.CHECKOUT.relativize(target).toString())
                .anchors()
                .contains(link.substring(hash + 1)));
  }

  private static Path targetOf(Page page, String link) {
    Path from = Page.CHECKOUT.resolve(page.name());
    String path = link.replaceFirst("#.*", "");
    return path.isEmpty() ? from : from.resolveSibling(path).normalize();
  }
}
