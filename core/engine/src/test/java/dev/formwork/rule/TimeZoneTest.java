package dev.formwork.rule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.form.ModelOptions;
import dev.formwork.form.Verdict;
import dev.formwork.message.MessagePattern;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A calendar day stays the same day on its way between Java and a form, wherever the user is. */
public class TimeZoneTest {
  private static final LocalDate DAY = LocalDate.of(2024, 3, 1);

  @DataProvider
  Object[] zones() {
    return new Object[] {ZoneId.of("Asia/Tokyo"), ZoneId.of("America/Lima")};
  }

  @Test(dataProvider = "zones")
  public void rulesSeeTheDayThatWasEntered(ZoneId zone) {
    assertThat(daysSeen(zone, Map.of(), zone)).containsExactly(DAY, DAY);
  }

  @Test(dataProvider = "zones")
  public void theTimezoneOptionOfAFieldOutranksTheUsers(ZoneId zone) {
    assertThat(daysSeen(zone, Map.of("timezone", "+0530"), ZoneId.of("+05:30")))
        .containsExactly(DAY, DAY);
  }

  @Test(dataProvider = "zones")
  public void expressionsSeeTheDayThatJavaGave(ZoneId zone) {
    Scope scope = Digest.builder().zone(zone).build().root();
    FormController form = new FormController(scope, "trip");
    ModelController parsed = form.field("parsed", "parsed");
    parsed.addParser(text -> DAY);

    scope.set("given", Map.of("day", DAY));
    form.field("picked", "picked").setViewValue(DAY);
    parsed.setViewValue("1 March");

    for (String name : List.of("given.day", "picked", "parsed")) {
      assertThat(scope.eval(name + ".getDate() + '/' + " + name + ".getHours()")).isEqualTo("1/0");
    }
  }

  @Test(dataProvider = "zones")
  public void messagesShowTheDayOfALocalTime(ZoneId zone) {
    Map<String, ?> times = Map.of("from", DAY.atTime(0, 30), "to", DAY.atTime(23, 30));

    assertThat(MessagePattern.parse("{from} - {to}").format(times, Locale.US, zone))
        .isEqualTo("Mar 1, 2024 - Mar 1, 2024");
  }

  /** Enters the day's first moment, and returns what a plugin and a lambda made of it. */
  private static List<LocalDate> daysSeen(ZoneId user, Map<String, ?> options, ZoneId written) {
    List<LocalDate> seen = new ArrayList<>();
    Rule plugin =
        new Rule() {
          @Override
          public String name() {
            return "day";
          }

          @Override
          public Verdict check(Input input) {
            return Verdict.of(seen.add(input.value(LocalDate.class).orElseThrow()));
          }
        };
    Scope scope = Digest.builder().zone(user).plugins(Plugins.of(plugin)).build().root();
    ModelController field = new FormController(scope, "trip").field("start", "start");
    field.setOptions(ModelOptions.of(options));
    FieldPlugins.attach(field, Declaration.of("date", Map.of("day", "")));
    field.rule("lambda", LocalDate.class, seen::add);

    field.setViewValue(DAY.atStartOfDay(written).toInstant());
    return seen;
  }
}
