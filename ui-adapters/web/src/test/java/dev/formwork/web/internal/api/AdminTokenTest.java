package dev.formwork.web.internal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class AdminTokenTest {
  private Path file;

  @BeforeMethod
  public void chooseFile() throws IOException {
    file = Files.createTempDirectory("formwork-token").resolve("admin.token");
  }

  @AfterMethod
  public void delete() throws IOException {
    Files.delete(file);
    Files.delete(file.getParent());
  }

  @Test
  public void isGeneratedOnceAndOnlyItsOwnerCanReadIt() throws IOException {
    AdminToken.readOrCreate(file);
    String generated = Files.readString(file);

    assertThat(generated).matches("[0-9a-f]{64}");
    assertThat(AdminToken.readOrCreate(file).isPresentedBy("Bearer " + generated)).isTrue();
    if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo("rw-------");
    }
  }

  @Test
  public void acceptsOnlyTheWholeTokenThatTheOperatorWrote() throws IOException {
    Files.writeString(file, "sesame\n");
    AdminToken token = AdminToken.readOrCreate(file);

    assertThat(List.of("Bearer sesame", "bearer  sesame")).allMatch(token::isPresentedBy);
    assertThat(
            Arrays.asList(
                null, "", "sesame", "Bearer ", "Bearer sesam", "Bearer sesame1", "Basic sesame"))
        .noneMatch(token::isPresentedBy);
  }

  @Test
  public void isTheSameHoweverItWasSaved() throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      String saved = Character.toString(0xFEFF) + "sesame" + Character.toString(0xA0) + "\r\n\r\n";
      Files.writeString(file, saved, Charset.forName(encoding));

      assertThat(AdminToken.readOrCreate(file).isPresentedBy("Bearer sesame")).isTrue();
    }
  }

  @Test
  public void oneThatNoHeaderCanCarryIsRefusedAndLeftAlone() throws IOException {
    for (String saved : List.of("# for the back office\nsesame", "sésame")) {
      Files.writeString(file, saved);

      assertThatThrownBy(() -> AdminToken.readOrCreate(file))
          .hasMessageContainingAll("admin.token", "one line of ASCII")
          .hasMessageNotContaining("same");
      assertThat(Files.readString(file)).isEqualTo(saved);
    }
  }

  @Test
  public void blankFileIsNoToken() throws IOException {
    Files.writeString(file, " \n");

    assertThat(AdminToken.readOrCreate(file).isPresentedBy("Bearer ")).isFalse();
    assertThat(Files.readString(file)).hasSize(64);
  }
}
