/** Turns a broken rule into a sentence in the user's language. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.message;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
