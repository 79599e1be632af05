package dev.formwork.runtime.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.testng.annotations.Test;

public class SettingsTest {
  @Test
  public void flagsBeatTheEnvironmentWhichBeatsFiles() {
    var settings =
        new LayeredSettings(
            Map.of("formwork.a", "flag")::get,
            Map.of("FORMWORK_A", "env", "FORMWORK_B_C_D", "env", "FORMWORK_SHOP_KEY", "secret"));
    settings.configure(Map.of("formwork", Map.of("a", "file", "b.c-d", "file", "e", "file")));

    assertThat(settings.get("formwork.a")).hasValue("flag");
    assertThat(settings.get("formwork.b.c-d")).hasValue("env");
    assertThat(settings.get("formwork.e")).hasValue("file");
    assertThat(settings.overridden("shop", Map.of("key", ""))).containsEntry("key", "secret");
  }

  @Test
  public void aBadValueNamesItsPlace() {
    var settings = new LayeredSettings(key -> null, Map.of("FORMWORK_SIZE", "0"));
    settings.configure(Map.of("formwork", Map.of("port", "eighty")));

    assertThatThrownBy(() -> settings.getInt("formwork.port", 1))
        .hasMessage("etc/formwork.properties: port must be a whole number, not \"eighty\"");
    assertThatThrownBy(() -> settings.getInt("formwork.size", 1, 1, 9))
        .hasMessage("The environment variable FORMWORK_SIZE must be from 1 to 9, not \"0\"");
  }

  @Test
  public void aWatchedNumberFollowsGoodValuesOnly() {
    var settings = new LayeredSettings(key -> null, Map.of());
    IntSupplier size = settings.watchInt("shop.size", 1, 1, 9);

    settings.configure(Map.of("shop", Map.of("size", "5")));
    assertThat(size.getAsInt()).isEqualTo(5);
    settings.configure(Map.of("shop", Map.of("size", "50")));
    assertThat(size.getAsInt()).isEqualTo(5);
  }

  @Test
  public void aMalformedFileKeepsItsValuesAndIsReportedOnce() throws IOException {
    Path folder = Files.createTempDirectory("etc");
    Path file = Files.writeString(folder.resolve("shop.properties"), "shop.owner = Zoë ");
    try {
      List<String> complaints = new ArrayList<>();
      var etc = new EtcFolder(folder, complaints::add);
      etc.read();
      Files.writeString(file, "folder = C:\\users");
      etc.read();

      assertThat(etc.read()).isEqualTo(Map.of("shop", Map.of("owner", "Zoë")));
      assertThat(complaints).singleElement().asString().contains("etc/shop.properties");
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }

  @Test
  public void aStartDoesNotFallBackOnDefaultsWithoutAWord() throws IOException {
    Path folder = Files.createTempDirectory("etc");
    Path misnamed = Files.writeString(folder.resolve("formwork.properties.txt"), "port = 1");
    Path file = Files.writeString(folder.resolve("formwork.properties"), "host = \"a\"");
    try {
      List<String> complaints = new ArrayList<>();
      new EtcFolder(folder, complaints::add).readFirst();
      assertThat(complaints)
          .containsExactlyInAnyOrder(
              "etc/formwork.properties.txt is ignored, since its name does not end in .properties",
              "etc/formwork.properties:1: host is in quotes, which become part of its value");

      Files.writeString(file, "port = 1\nstore.password = a\\user");
      assertThatThrownBy(new EtcFolder(folder, complaints::add)::readFirst)
          .hasMessageStartingWith("Cannot read etc/formwork.properties:2: ");
    } finally {
      Files.delete(misnamed);
      Files.delete(file);
      Files.delete(folder);
    }
  }

  @Test
  public void anUnknownKeyIsNamedWithWhatWasProbablyMeant() {
    Map<String, String> entries = new HashMap<>();
    Stream.of("prot", "idle-minutes", "colour", "remote.endpont.users", "remote.endpoint.a", "host")
        .forEach(key -> entries.put(key, "secret"));
    String start = "etc/formwork.properties: there is no setting ";

    assertThat(KnownKeys.complaintsAbout("formwork", entries))
        .containsExactly(
            start + "\"colour\"",
            start + "\"idle-minutes\"; did you mean \"forms.idle-minutes\"?",
            start + "\"prot\"; did you mean \"port\"?",
            start + "\"remote.endpont.users\"; did you mean \"remote.endpoint.users\"?");
    assertThat(KnownKeys.complaintsAbout("formwork.store", Map.of("url", "", "usr", "")))
        .singleElement()
        .asString()
        .endsWith("did you mean \"user\"?");
    assertThat(KnownKeys.complaintsAbout("fromwork", entries)).hasSize(1);
    assertThat(KnownKeys.complaintsAbout("com.example.crm", entries)).isEmpty();
  }

  @Test
  public void theKnownKeysAreTheDocumentedOnes() throws IOException {
    String page = Files.readString(Path.of("../../docs/configuration.md"));
    Stream<String> documented =
        page.lines()
            .filter(line -> line.startsWith("| `"))
            .flatMap(line -> Stream.of(line.substring(2, line.indexOf(" |", 2)).split(", ")))
            .map(key -> key.replace("`", ""))
            .filter(key -> !key.endsWith(".NAME"));

    assertThat(documented).containsExactlyInAnyOrderElementsOf(KnownKeys.KEYS);
  }
}
