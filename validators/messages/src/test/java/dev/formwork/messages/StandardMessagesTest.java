package dev.formwork.messages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.FormController;
import dev.formwork.form.Verdict;
import dev.formwork.form.Violation;
import dev.formwork.message.Messages;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class StandardMessagesTest {
  @DataProvider
  public Object[][] violations() {
    Verdict invalid = Verdict.invalid();
    return new Object[][] {
      {"required", invalid.variant("text"), "Name is required."},
      {"minlength", invalid.with("limit", 1), "Name must have at least 1 character."},
      {"maxlength", invalid.with("limit", 2).variant("items"), "Name must have at most 2 items."},
      {"unheardOf", invalid, "Name is not valid."},
    };
  }

  @Test(dataProvider = "violations")
  public void describes(String rule, Verdict verdict, String expected) {
    Digest digest = Digest.builder().plugins(Plugins.of(StandardMessages.provider())).build();
    FormController form = new FormController(digest.root(), "f");
    assertThat(Messages.describe(form, new Violation(rule, verdict), "Name")).isEqualTo(expected);
  }
}
