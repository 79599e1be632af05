/** Opens a form on a program's own object, with no container. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.embed;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
