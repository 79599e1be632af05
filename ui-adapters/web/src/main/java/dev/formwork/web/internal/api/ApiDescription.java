package dev.formwork.web.internal.api;

import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.value.Json;
import dev.formwork.value.ModelObject;
import dev.formwork.web.internal.guard.Visitors;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.server.Request;

/** Tells programs what the API is, and which forms they may use it on. */
public final class ApiDescription {
  private static final String NAMES = "\"x-forms\": []";

  private final Forms forms;
  private final Visitors visitors;
  private final String openApi = load();

  @Inject
  ApiDescription(Forms forms, Visitors visitors) {
    this.forms = forms;
    this.visitors = visitors;
  }

  /** The OpenAPI description, in which the caller's forms are the values of {@code name}. */
  public Reply openApi(Request request) {
    List<String> names = formsFor(request).stream().map(FormSummary::name).toList();
    return Reply.json(
        names.isEmpty() ? openApi : openApi.replace(NAMES, "\"enum\": " + Json.write(names)));
  }

  /** The forms that are open to the caller. */
  public Reply forms(Request request) {
    List<ModelObject> items =
        formsFor(request).stream()
            .map(
                form ->
                    ModelObject.of(
                        "name", form.name(), "title", form.title(), "version", form.version()))
            .toList();
    return Reply.json("{\"items\":" + Json.write(items) + "}");
  }

  private List<FormSummary> formsFor(Request request) {
    return forms.listFor(visitors.of(request));
  }

  private static String load() {
    try (InputStream text = ApiDescription.class.getResourceAsStream("openapi.json")) {
      return new String(Objects.requireNonNull(text).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
