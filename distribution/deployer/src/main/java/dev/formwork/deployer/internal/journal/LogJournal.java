package dev.formwork.deployer.internal.journal;

import dev.formwork.runtime.internal.deployment.Deployment.Status;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes outcomes to the log. */
public final class LogJournal implements Journal {
  private static final Logger LOG = LoggerFactory.getLogger("dev.formwork.deploy");

  @Override
  public void record(Status status, String file, String detail) {
    switch (status) {
      case DEPLOYED -> LOG.info("Deployed {}: {}", file, detail);
      case REMOVED -> LOG.info("Removed {}: {}", file, detail);
      case WAITING -> LOG.warn("Holding back {}: {}", file, detail);
      case REFUSED -> LOG.error("Refused {}: {}", file, detail);
      case RESTORED -> LOG.info("Rolling back {} to {}", file, detail);
      case WARNING -> LOG.warn("Check {}: {}", file, detail);
    }
  }
}
