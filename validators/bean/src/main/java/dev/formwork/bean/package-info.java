/** Jakarta Validation constraints as the rules of the fields that are bound to them. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.bean;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
