package dev.formwork.container.journeys;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.runtime.spi.AcceptedSubmission;
import dev.formwork.runtime.spi.SubmissionHandler;
import dev.formwork.value.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * A bundle through which a journey sees behind either UI, by files in the home. Each accepted
 * submission is a line of {@code received}. The rule {@code approved} is pending until there is a
 * file {@code approve-VALUE} or {@code reject-VALUE}.
 */
public final class BackOffice implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    Path home = Path.of(context.getProperty("formwork.home"));
    context.registerService(FieldPlugin.class, new Approval("approved", home), null);
    context.registerService(SubmissionHandler.class, new Ledger("ledger", home), null);
  }

  @Override
  public void stop(BundleContext context) {}

  private record Approval(String name, Path home) implements FieldPlugin {
    @Override
    public void attach(Field field) {
      field.addAsyncCheck(
          name,
          Duration.ofMinutes(2),
          (value, text) -> {
            var answer = new CompletableFuture<Verdict>();
            decide(field.controller().isEmpty(value) ? "" : value.toString(), answer);
            return answer;
          });
    }

    private void decide(String value, CompletableFuture<Verdict> answer) {
      if (value.isEmpty() || Files.exists(home.resolve("approve-" + value))) {
        answer.complete(Verdict.of(true));
      } else if (Files.exists(home.resolve("reject-" + value))) {
        answer.complete(Verdict.of(false));
      } else if (!answer.isDone()) {
        CompletableFuture.delayedExecutor(50, MILLISECONDS).execute(() -> decide(value, answer));
      }
    }
  }

  private record Ledger(String name, Path home) implements SubmissionHandler {
    @Override
    public void handle(AcceptedSubmission submission) {
      try {
        Files.writeString(
            home.resolve("received"), Json.write(submission.data()) + "\n", CREATE, APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
