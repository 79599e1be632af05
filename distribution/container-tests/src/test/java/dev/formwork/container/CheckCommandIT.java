package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.Test;

/** {@code formwork check}, with the plugins that ship. */
public class CheckCommandIT {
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
