/** Records who read which piece of state, so that a write knows whom it concerns. */
@Export(attribute = "x-friends:=\"dev.formwork.template\"")
@Version("1.0.0")
@NullMarked
package dev.formwork.internal.tracking;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
