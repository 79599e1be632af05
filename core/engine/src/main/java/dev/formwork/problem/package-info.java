/** What went wrong, and where: errors with a code and a place in a file. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.problem;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
