/** The messages for the standard rules. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.messages;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
