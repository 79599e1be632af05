/** Reads templates without running them, and says what they lack and what looks wrong. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.check;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
