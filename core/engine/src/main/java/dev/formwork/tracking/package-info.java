/** Records who read which piece of state, so that a write knows whom it concerns. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.tracking;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
