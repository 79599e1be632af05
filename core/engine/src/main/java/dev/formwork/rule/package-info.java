/** Rules as plugins: how to write one, and how they are bound to fields and swapped. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.rule;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
