package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.testing.TestBundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Runs the {@link SwapDrill} in the distribution. Each fault would be a line of its reports. */
public class SwapUnderLoadIT {
  private Server server;

  @BeforeClass
  void startDrill() throws IOException {
    server = Server.start();
    byte[] fiveDigits = postcodes(Postcodes.FiveDigits.class);
    Files.write(server.home().resolve("five-digits.jar"), fiveDigits);
    Files.write(server.home().resolve("zip-plus-four.jar"), postcodes(Postcodes.ZipPlusFour.class));
    server.deploy("postcode.jar", fiveDigits);
    server.deploy("zip.html", Typist.FORM);
    server.awaitLog("Deployed postcode.jar");
    server.awaitLog("Deployed zip.html");
    server.deploy(
        "drill.jar",
        TestBundle.named("com.example.drill", "1.0.0")
            .activator(SwapDrill.class)
            .with(Typist.class)
            .header("DynamicImport-Package", "dev.formwork.*")
            .toBytes());
  }

  @AfterClass(alwaysRun = true)
  void stop() {
    server.close();
  }

  @Test
  public void swapsUnderTypingLoseNothingAndLeaveNoClassLoader() throws IOException {
    assertThat(report("swaps")).containsExactly(SwapDrill.SWAPS + " class loaders collected");
  }

  @Test(dependsOnMethods = "swapsUnderTypingLoseNothingAndLeaveNoClassLoader")
  public void updatingOrStoppingABundleLetsNoInvalidSubmissionThrough() throws IOException {
    assertThat(report("updates")).containsExactly("10 updates");
  }

  private List<String> report(String name) throws IOException {
    Path file = server.home().resolve(name + ".txt");
    server.await("the drill reports on " + name, () -> Files.exists(file));
    return Files.readAllLines(file);
  }

  private static byte[] postcodes(Class<?> module) {
    return TestBundle.named("com.example.postcode", "1.0.0")
        .module(module)
        .imports("dev.formwork.form", "dev.formwork.plugin", "dev.formwork.rule")
        .toBytes();
  }
}
