package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.testing.TestBundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.Test;

/** The rules that stand on libraries find those libraries, and their data, inside the container. */
public class LibraryRulesIT {
  private static final String FORM =
      """
      <form name="pay" ng-init="payment = {amount: '0.25', shares: [{percent: 0}]}; code = 'EUR';
          iban = 'DE89370400440532013000'; phone = '+12015550123'; site = 'example.nosuchtld'">
        <input name="payee" ng-model="payment.payee">
        <input name="amount" ng-model="payment.amount" money="{{code}}" money-max="100">
        <p ng-repeat="share in payment.shares"><input name="share" ng-model="share.percent"></p>
        <input name="iban" ng-model="iban" iban>
        <input name="phone" ng-model="phone" phone="US">
        <input name="site" ng-model="site" domain>
        <p>Shown: {{pay.iban.$viewValue}}, {{pay.phone.$viewValue}}, {{pay.site.$error.domain}}</p>
        <p>Refused: {{pay.$error.bean.length}}, unchecked: {{!!pay.$error.unchecked}}</p>
        <p>{{pay.payee | complaints}} {{pay.amount | complaints}} {{pay.site | complaints}}</p>
      </form>
      """;

  @Test
  public void businessAndBeanRulesJudgeAForm() throws IOException {
    try (Server server = Server.start()) {
      Path jar = server.deploy("payments.jar", payments());
      server.deploy("complaints.jar", complaints());
      server.awaitLog("Deployed payments.jar");
      server.awaitLog("Deployed complaints.jar");
      server.deploy("pay.html", FORM);
      server.awaitLog("Deployed pay.html");

      assertThat(server.get("/forms/pay").body())
          .contains("Shown: DE89 3704 0044 0532 0130 00, (201) 555-0123, true")
          .contains("Refused: 3, unchecked: false")
          .contains("Say who gets it.", "It: must be greater than or equal to 0.5")
          .contains("It must be a domain name");
      assertThat(server.log()).doesNotContain("WARN", "ERROR");

      Files.delete(jar);
      server.await(
          "it fails closed", () -> server.get("/forms/pay").body().contains("unchecked: true"));
    }
  }

  private static byte[] payments() {
    return TestBundle.named("com.example.payments", "1.0.0")
        .module(Payments.class)
        .resource("ValidationMessages.properties", "payee.missing=Say who gets it.")
        .imports("dev.formwork.bean", "dev.formwork.rule", "jakarta.validation.constraints")
        .toBytes();
  }

  private static byte[] complaints() {
    return TestBundle.named("com.example.complaints", "1.0.0")
        .module(Payments.Complaints.class)
        .imports("dev.formwork.expression", "dev.formwork.form", "dev.formwork.message")
        .toBytes();
  }
}
