package dev.formwork.examples.showcase;

import com.google.inject.Inject;
import dev.formwork.form.ModelController;
import dev.formwork.template.spi.Host;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** The controller of {@code checkout.html}: it suggests cities and asks what delivery costs. */
public final class Checkout {
  private final Host host;
  private final Carrier carrier;

  /** In the model, so that the quote outlives this controller when its bundle is replaced. */
  private final ModelObject delivery;

  private int requests;

  @Inject
  Checkout(Host host, Carrier carrier) {
    this.host = host;
    this.carrier = carrier;
    this.delivery = host.model("delivery");
  }

  /** For {@code fw-suggest}. */
  public CompletionStage<List<String>> cities(@Nullable String country, String start) {
    return carrier.cities(Objects.requireNonNullElse(country, ""), start);
  }

  /** For {@code fw-complete}. A place that the carrier does not serve is the postcode's error. */
  public CompletionStage<Void> quote(String country, ModelController postcode) {
    int request = ++requests;
    String asked = Values.display(postcode.modelValue());
    delivery.remove("quote");
    return host.await(carrier.quote(country, asked))
        .thenAccept(
            quote -> {
              // An answer about an address that has changed since is of no use.
              if (request == requests && asked.equals(postcode.modelValue())) {
                quote.ifPresentOrElse(
                    found -> delivery.put("quote", Values.copy(found)),
                    () -> postcode.setError("unserved", "We cannot deliver to this postcode."));
              }
            });
  }
}
