package dev.formwork.runtime.internal.osgi;

import dev.formwork.runtime.Forms;
import dev.formwork.runtime.internal.open.OpenForms;
import dev.formwork.runtime.internal.store.DraftStore;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Saves the open forms before their store goes, as it does when the process is told to stop. */
final class LastDrafts {
  private static final Logger LOG = LoggerFactory.getLogger(LastDrafts.class);
  private static final int PATIENCE_SECONDS = 10;

  private LastDrafts() {}

  static void saveBefore(Bundle stopping, BundleContext runtime) {
    ServiceReference<DraftStore> store = runtime.getServiceReference(DraftStore.class);
    ServiceReference<Forms> forms = runtime.getServiceReference(Forms.class);
    if (store == null || forms == null || !stopping.equals(store.getBundle())) {
      return;
    }
    try {
      if (runtime.getService(forms) instanceof OpenForms open) {
        open.saveAll().get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (ExecutionException | TimeoutException e) {
      LOG.warn("Not every open form was saved before the store closed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      runtime.ungetService(forms);
    }
  }
}
