package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.view.View;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A template shows the days that a Java object holds, and hands back the ones that it means. */
public class LocalDatesTest {
  public static final class Diary {
    public final List<LocalDate> days = List.of(LocalDate.of(2024, 3, 1));
    public final Map<String, LocalDate> named = Map.of("start", LocalDate.of(2024, 3, 1));

    public boolean isFirst(LocalDate day) {
      return day.getDayOfMonth() == 1;
    }

    public int rank(LocalDate day) {
      return day.getDayOfMonth();
    }
  }

  @DataProvider
  Object[][] templates() {
    String day = "{{d | date:'d'}}";
    return new Object[][] {
      {"<p ng-repeat='d in diary.days'>" + day + "</p>", "1"},
      {"<p ng-repeat='(name, d) in diary.named'>" + day + "</p>", "1"},
      {"<p ng-repeat='d in diary.days | limitTo:1'>" + day + "</p>", "1"},
      {"<p ng-repeat='d in diary.days | orderBy'>" + day + "</p>", "1"},
      {"<p ng-repeat='d in entered | filter:diary.isFirst'>" + day + "</p>", "1"},
      {"<p ng-repeat='d in entered | orderBy:diary.rank'>" + day + "</p>", "12"},
      {"<select ng-model='x' ng-options='d.getDate() for d in diary.days'></select>", "1"},
    };
  }

  @Test(dataProvider = "templates")
  public void inAnyZone(String html, String shown) {
    for (ZoneId zone : List.of(ZoneId.of("Asia/Tokyo"), ZoneId.of("America/Lima"))) {
      List<Throwable> errors = new ArrayList<>();
      Scope scope = Digest.builder().zone(zone).onError(errors::add).build().root();
      scope.set("diary", new Diary());
      scope.set("entered", List.of(midnight(2, zone), midnight(1, zone)));

      View view = Template.compile("t.html", html).open(scope);

      assertThat(errors).isEmpty();
      assertThat(view.root().textContent()).as("in %s", zone).isEqualTo(shown);
    }
  }

  private static Instant midnight(int day, ZoneId zone) {
    return LocalDate.of(2024, 3, day).atStartOfDay(zone).toInstant();
  }
}
