package dev.formwork.deployer.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.internal.TemporaryHome;
import dev.formwork.deployer.internal.folder.Changes;
import dev.formwork.message.MessageProvider;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.BundleContext;
import org.osgi.framework.launch.Framework;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class MessageDeployerTest {
  private static final String FILE = "messages_de.properties";

  @DataProvider
  public Object[][] names() {
    return new Object[][] {
      {"messages", "und"},
      {"my_app", "und"},
      {"de", "de"},
      {"my_app_de_CH", "de-CH"},
      {"shop-zh-Hant", "zh-Hant"},
    };
  }

  @Test(dataProvider = "names")
  public void nameGivesTheLocale(String name, String tag) {
    assertThat(MessageFile.parse(name + ".properties", "").locale().toLanguageTag()).isEqualTo(tag);
  }

  @Test
  public void mistakesAreLocated() {
    MessageFile file =
        MessageFile.parse(
            FILE,
            "# c\\\na=one \\\n  two\nb=C:\\users\nc={n, plural, one {x}}\nd\ne={n, plural, other {x}");
    assertThat(file.texts()).containsEntry("a", "one two");
    assertThat(file.errors()).map(error -> error.split(":", -1)[1]).containsExactly("4", "5", "7");
    assertThat(file.warnings()).singleElement().asString().startsWith(FILE + ":6: d has no text");
  }

  @Test
  public void lastGoodTextServesUntilTheFileIsRemoved() throws Exception {
    TemporaryHome home = new TemporaryHome();
    Framework felix =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    "org.osgi.framework.storage",
                    home.home().data().resolve("felix").toString(),
                    "felix.service.urlhandlers",
                    "false"));
    felix.start();
    try {
      BundleContext context = felix.getBundleContext();
      var deployer = new MessageDeployer(home.home(), context, home.journal());
      Changes written = new Changes(Set.of(FILE), Set.of());
      Files.writeString(home.file(FILE), "a=Größe\r\n", StandardCharsets.ISO_8859_1);
      deployer.found(Set.of(FILE));
      assertThat(textIn(context)).contains("Größe");

      Files.writeString(home.file(FILE), "\uFEFFa=Maß");
      deployer.changed(written);
      Files.writeString(home.file(FILE), "a=\\u12");
      deployer.changed(written);
      assertThat(textIn(context)).contains("Maß");

      deployer.changed(new Changes(Set.of(), Set.of(FILE)));
      assertThat(textIn(context)).isEmpty();
    } finally {
      felix.stop();
      felix.waitForStop(60_000);
      home.close();
    }
  }

  private static Optional<String> textIn(BundleContext context) {
    return context
        .getService(context.getServiceReference(MessageProvider.class))
        .find("a", Locale.GERMAN);
  }
}
