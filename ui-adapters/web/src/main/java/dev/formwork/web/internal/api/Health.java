package dev.formwork.web.internal.api;

import dev.formwork.runtime.internal.container.Readiness;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import java.util.List;

/** Says whether the container is fit to take requests. */
public final class Health {
  private final Readiness readiness;

  @Inject
  Health(Readiness readiness) {
    this.readiness = readiness;
  }

  public Reply report() {
    List<String> missing = readiness.waitingFor();
    if (!missing.isEmpty()) {
      throw HttpFailure.unavailable("Not ready: " + String.join(", and ", missing) + ".");
    }
    return Reply.json("{\"status\":\"up\"}");
  }
}
