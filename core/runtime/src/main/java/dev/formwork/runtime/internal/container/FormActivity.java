package dev.formwork.runtime.internal.container;

import org.osgi.annotation.versioning.ProviderType;

/** The service that counts what the forms on this node do. */
@ProviderType
public interface FormActivity {
  /** The counts so far. */
  Statistics statistics();
}
