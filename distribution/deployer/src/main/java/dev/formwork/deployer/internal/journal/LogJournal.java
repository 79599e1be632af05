package dev.formwork.deployer.internal.journal;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes outcomes to the log. */
public final class LogJournal implements Journal {
  private static final Logger LOG = LoggerFactory.getLogger("dev.formwork.deploy");

  @Override
  public void record(Outcome outcome, String file, String detail) {
    switch (outcome) {
      case DEPLOYED -> LOG.info("Deployed {}: {}", file, detail);
      case REMOVED -> LOG.info("Removed {}: {}", file, detail);
      case WAITING -> LOG.warn("Holding back {}: {}", file, detail);
      case REFUSED -> LOG.error("Refused {}: {}", file, detail);
      case WARNING -> LOG.warn("Check {}: {}", file, detail);
    }
  }
}
