/** What became of the files in the deploy folder, and how to go back to an earlier version. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.deployment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
