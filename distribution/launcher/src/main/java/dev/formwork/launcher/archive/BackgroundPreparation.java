package dev.formwork.launcher.archive;

import com.sun.management.OperatingSystemMXBean;
import dev.formwork.launcher.container.BackgroundTask;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.container.LaunchException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.slf4j.LoggerFactory;

/**
 * Has a missing or stale {@link ClassArchive} made while a long-running command is at work. Short
 * commands do not: they would have to wait for it, or leave a process behind.
 */
public final class BackgroundPreparation {
  private static final String SWITCH = "FORMWORK_PREPARE";
  private static final long SPARE_BYTES = 1L << 30;

  private BackgroundPreparation() {}

  /** Returns at once. Nothing depends on the outcome but the speed of later starts. */
  public static void beginIfNeeded(Installation installation) {
    if (!"false".equalsIgnoreCase(System.getenv(SWITCH))) {
      BackgroundTask.begin("prepare", () -> prepare(installation));
    }
  }

  private static void prepare(Installation installation) {
    try {
      ClassArchive archive = ClassArchive.current();
      if (archive.isUntried() && hasRoomForSecondJvm()) {
        new Preparation(installation, archive).runIfUntried();
      }
    } catch (IOException | LaunchException e) {
      LoggerFactory.getLogger(BackgroundPreparation.class).debug("No classes were archived", e);
    }
  }

  /** In a container with a tight limit, the server might be the one that is killed for it. */
  private static boolean hasRoomForSecondJvm() {
    return ModuleLayer.boot().findModule("jdk.management").isPresent()
        && ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
        && system.getTotalMemorySize() - Runtime.getRuntime().maxMemory() >= SPARE_BYTES;
  }
}
