package dev.formwork.web.internal.admin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.web.internal.admin.export.Export;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Page;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Response;

/**
 * Streams exports. Each holds a thread and writes no faster than its client reads, so only a few
 * may run at once. One that fails half way is broken off, and cannot pass for a whole file.
 */
@Singleton
final class Downloads {
  private static final int AT_ONCE = 3;
  private static final int BUFFER = 32_768;

  private final SubmissionsPage submissions;
  private final Semaphore places = new Semaphore(AT_ONCE);

  @Inject
  Downloads(SubmissionsPage submissions) {
    this.submissions = submissions;
  }

  /** Writes the whole response, in the format {@code csv} or {@code jsonl}. */
  void send(String form, String format, Response response) throws IOException {
    var export = new Export(submissions.storeOf(form), form);
    if (!places.tryAcquire()) {
      throw HttpFailure.unavailable(AT_ONCE + " exports are running. Try again when one is done.");
    }
    try {
      boolean csv = format.equals("csv");
      String file = form + "." + format;
      response
          .getHeaders()
          .put("Content-Type", csv ? "text/csv;charset=utf-8" : "application/jsonl")
          .put(
              "Content-Disposition",
              "attachment; filename=\"%s\"; filename*=UTF-8''%s"
                  .formatted(
                      file.replaceAll("[^\\w.-]", "_"), Page.encode(file).replace("*", "%2A")))
          .put("Cache-Control", "no-store")
          .put("X-Content-Type-Options", "nosniff");
      Writer out =
          new BufferedWriter(
              new OutputStreamWriter(Content.Sink.asOutputStream(response), UTF_8), BUFFER);
      if (csv) {
        export.writeCsv(out);
      } else {
        export.writeJsonLines(out);
      }
      // Not closed on failure: that would end the response as if it were complete.
      out.close();
    } finally {
      places.release();
    }
  }
}
