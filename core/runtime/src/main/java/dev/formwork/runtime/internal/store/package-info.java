/**
 * What the runtime asks of durable storage. The store bundle registers these interfaces as
 * services. Form data crosses this boundary as JSON text, so a store knows nothing of models or
 * templates.
 *
 * <p>For Formwork's own bundles. It is no API, and may change in any release.
 */
@Export(attribute = "x-friends:=\"dev.formwork.store,dev.formwork.web\"")
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.internal.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
