/**
 * What a bundle implements to give templates components, controllers and directives.
 *
 * <p>Implement {@link dev.formwork.template.spi.Controller}, {@link
 * dev.formwork.template.spi.Component} or {@link dev.formwork.template.spi.AttributeDirective}.
 * Each reaches its form through a {@link dev.formwork.template.spi.Host}.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.template.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
