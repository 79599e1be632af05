/** What all plugins share, and the snapshot in which a form looks them up. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
