/** Compiles an AngularJS template once, to be opened as many live views. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.template;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
