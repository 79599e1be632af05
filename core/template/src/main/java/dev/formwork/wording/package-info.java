/** What every user interface calls a field, and what it says when the field is wrong. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.wording;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
