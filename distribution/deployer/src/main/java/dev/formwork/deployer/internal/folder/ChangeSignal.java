package dev.formwork.deployer.internal.folder;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A sleep that ends early when the operating system reports a change in a folder, if it can. */
final class ChangeSignal implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ChangeSignal.class);

  private final Path folder;
  private @Nullable WatchService service;
  private @Nullable WatchKey registration;

  ChangeSignal(Path folder) {
    this.folder = folder;
  }

  void sleep(Duration atMost) throws InterruptedException {
    try {
      if (service == null) {
        service = folder.getFileSystem().newWatchService();
      }
      if (registration == null || !registration.isValid()) {
        registration = folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
      }
      WatchKey signalled = service.poll(atMost.toMillis(), TimeUnit.MILLISECONDS);
      if (signalled != null) {
        signalled.pollEvents();
        signalled.reset();
      }
    } catch (IOException | UnsupportedOperationException unavailable) {
      LOG.trace("No notifications for {}", folder, unavailable);
      Thread.sleep(atMost.toMillis());
    }
  }

  @Override
  public void close() {
    try {
      if (service != null) {
        service.close();
      }
    } catch (IOException e) {
      LOG.debug("Cannot stop watching {}", folder, e);
    }
  }
}
