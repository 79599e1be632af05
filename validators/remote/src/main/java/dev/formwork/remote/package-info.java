/** A rule that asks a configured HTTP endpoint. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.remote;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
