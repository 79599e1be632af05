package dev.formwork.container;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.formwork.runtime.module.Home;
import dev.formwork.runtime.spi.AcceptedSubmission;
import dev.formwork.runtime.spi.SubmissionHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;

/**
 * The code of a bundle whose handler notes each submission in its home's {@code ledger}, or hangs
 * if the home has a file named {@code hang}. It runs inside the container under test.
 */
public final class Ledger extends AbstractModule {
  private record Clerk(String name, Path home) implements SubmissionHandler {
    @Override
    public void handle(AcceptedSubmission submission) throws Exception {
      if (Files.exists(home.resolve("hang"))) {
        new CountDownLatch(1).await();
      }
      Files.writeString(home.resolve("ledger"), submission.id() + "\n", CREATE, APPEND);
    }
  }

  @Provides
  SubmissionHandler clerk(Home home) {
    return new Clerk("ledger", home.root());
  }
}
