/** Which plugins are in force, where each came from, and how several are exchanged in one step. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.registry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
