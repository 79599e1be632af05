package dev.formwork.embed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.Verdict;
import dev.formwork.scope.Digest;
import dev.formwork.standard.StandardRules;
import dev.formwork.template.Template;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.view.ViewElement;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.testng.annotations.Test;

public class EmbeddedFormTest {
  public record Guest(String name, int nights, LocalDate arrival) {}

  public static final class Booking {
    public String name;
    public Integer nights;
    private final List<Integer> rooms = new ArrayList<>(List.of(1));

    public List<Integer> getRooms() {
      return rooms;
    }
  }

  private static final Guest BLANK = new Guest("", 1, LocalDate.of(2026, 3, 1));
  private static final Template TEMPLATE =
      Template.compile(
          "guest.html",
          """
          <input ng-model="guest.name" required>
          <input type="number" ng-model="guest.nights" min="1">
          <input type="date" ng-model="guest.arrival">
          <input type="number" ng-model="guest.rooms[0]" ng-if="guest.rooms">""");

  @Test
  public void givesARecordBackOnceItIsValid() {
    try (var form = EmbeddedForm.open(TEMPLATE, "guest", BLANK, StandardRules.all())) {
      assertThat(form.errors()).isEqualTo(Map.of("guest.name", List.of("required")));
      assertThat(form.submit()).isCompletedExceptionally();

      form.type("guest.name", "Mara").type("guest.nights", "3");

      assertThat(form.submit()).isCompletedWithValue(new Guest("Mara", 3, BLANK.arrival()));
    }
  }

  @Test
  public void leavesABeanAloneUntilToldToWriteToIt() {
    Booking booking = new Booking();
    try (var form = EmbeddedForm.open(TEMPLATE, "guest", booking, StandardRules.all())) {
      form.type("guest.name", "Mara").type("guest.rooms[0]", "12");
      assertThat(booking.name).isNull();

      form.writeTo(booking);

      assertThat(booking.name).isEqualTo("Mara");
      assertThat(booking.getRooms()).containsExactly(12);
    }
  }

  @Test
  public void keepsTheDayOfADateInAnyZone() {
    Digest.Builder lima = Digest.builder().zone(ZoneId.of("America/Lima"));
    try (var form = EmbeddedForm.open(TEMPLATE, "guest", BLANK, lima)) {
      assertThat(form.view().root().descendants().map(ViewElement::value)).contains("2026-03-01");
      assertThat(form.value()).isEqualTo(BLANK);
    }
  }

  @Test
  public void submittingWaitsForAPendingRule() {
    CompletableFuture<Verdict> free = new CompletableFuture<>();
    AttributeDirective check =
        AttributeDirective.of(
            "free", host -> host.control().asyncRule("free", String.class, name -> free));
    Template template = Template.compile("guest.html", "<input ng-model='guest.name' free>");
    List<Guest> heard = new ArrayList<>();
    try (var form = EmbeddedForm.open(template, "guest", BLANK, List.of(check))) {
      form.onSubmit(heard::add);
      CompletionStage<Guest> result = form.type("guest.name", "Mara").submit();
      assertThat(result).isNotDone();

      free.complete(Verdict.valid());

      assertThat(result).isCompletedWithValueMatching(guest -> guest.name().equals("Mara"));
      assertThat(heard).extracting(Guest::name).containsExactly("Mara");
    }
  }
}
