/**
 * What the runtime asks of durable storage. A store bundle registers these interfaces as services.
 *
 * <p>Form data crosses this boundary as JSON text, so a store knows nothing of models or templates.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
