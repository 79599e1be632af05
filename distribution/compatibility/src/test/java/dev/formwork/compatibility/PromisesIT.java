package dev.formwork.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.Test;

/** Holds the built distribution to the baseline. See docs/compatibility.md. */
public class PromisesIT {
  @Test
  public void theJavaApiIsCompatibleWithTheLastRelease() throws Exception {
    Api released = Baseline.api();
    assertThat(released.types()).isNotEmpty();

    List<String> objections = ApiChanges.objections(released, Api.of(Artifact.shipped()));

    assertThat(objections)
        .withFailMessage("The API breaks its baseline:%n  %s", String.join("\n  ", objections))
        .isEmpty();
  }

  @Test
  public void noReleasedNameHasGone() throws Exception {
    List<String> gone = new ArrayList<>(Baseline.names());
    // A kind that the recording failed to find would go unguarded.
    assertThat(gone.stream().map(line -> line.split(" ")[0]).distinct())
        .containsExactly(
            "bundle",
            "command",
            "file",
            "http",
            "markup",
            "message",
            "metric",
            "migration",
            "rule",
            "setting",
            "shell");

    gone.removeAll(PromisedNames.of(Artifact.shipped()));

    assertThat(gone)
        .withFailMessage("Released, and now gone or changed:%n  %s", String.join("\n  ", gone))
        .isEmpty();
  }
}
