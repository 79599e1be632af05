/** Rules that most forms need beyond the standard ones. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.general;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
