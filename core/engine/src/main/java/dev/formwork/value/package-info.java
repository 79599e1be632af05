/**
 * JavaScript's values, as models hold them and expressions see them. Start at {@link
 * dev.formwork.value.Values}.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.value;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
