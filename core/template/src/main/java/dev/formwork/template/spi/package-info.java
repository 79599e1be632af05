/** What a bundle implements to give templates components, controllers and directives. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.template.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
