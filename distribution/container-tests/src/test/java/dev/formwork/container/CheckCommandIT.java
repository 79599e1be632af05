package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.testng.annotations.Test;

/** {@code formwork check}, with the plugins that ship. */
public class CheckCommandIT {
  @Test
  public void findsNothingWrongWithTheExamples() {
    try (Run run = Run.of("check", Path.of("../examples/forms").toAbsolutePath())) {
      assertThat(run.status()).as(run.out() + run.err()).isZero();
      assertThat(run.out()).matches("\\d+ templates checked: no problems\\R");
    }
  }

  @Test
  public void logsTheSameWarningsWhenAFormIsDeployed() throws Exception {
    try (Server server = Server.start()) {
      server.deploy("pay.html", "<input ng-model='a.b' requierd>");
      server.awaitLog("pay.html:1:23: warning");

      assertThat(server.log()).contains("no rule \"requierd\"; did you mean \"required\"?");
      assertThat(server.get("/forms/pay").statusCode()).isEqualTo(200);
    }
  }
}
