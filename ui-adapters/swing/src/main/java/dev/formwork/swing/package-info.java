/** Forms in Swing: a whole form as a component, or existing components bound to fields. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.swing;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
