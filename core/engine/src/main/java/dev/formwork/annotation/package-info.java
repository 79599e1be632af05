/** Marks what is public and yet no part of the API. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.annotation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
