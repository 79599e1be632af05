package dev.formwork.examples.showcase;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;

/** A made-up parcel service. It answers with stages, as a real one's client would. */
public final class Carrier {
  /** The price of a delivery, and how many days it takes. */
  public record Quote(BigDecimal price, int days) {}

  private static final Map<String, List<String>> CITIES =
      Map.of(
          "AT", List.of("Graz", "Innsbruck", "Linz", "Salzburg", "Wien"),
          "DE", List.of("Berlin", "Bielefeld", "Bonn", "Bremen", "Hamburg", "Köln", "München"),
          "NL", List.of("Amersfoort", "Amsterdam", "Den Haag", "Rotterdam", "Utrecht"));

  private static final String HELIGOLAND = "27498";

  CompletionStage<List<String>> cities(String country, String start) {
    return completedFuture(
        CITIES.getOrDefault(country, List.of()).stream()
            .filter(city -> city.regionMatches(true, 0, start, 0, start.length()))
            .toList());
  }

  /** Has no quote for a place where it does not deliver. */
  CompletionStage<Optional<Quote>> quote(String country, String postcode) {
    if (!country.equals("DE")) {
      return completedFuture(Optional.of(new Quote(new BigDecimal("12.50"), 4)));
    }
    Quote domestic = new Quote(new BigDecimal("4.90"), 2);
    return completedFuture(postcode.equals(HELIGOLAND) ? Optional.empty() : Optional.of(domestic));
  }
}
