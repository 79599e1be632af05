/**
 * What a bundle that is wired by a Guice module can use. Start at {@link
 * dev.formwork.runtime.module.Services}.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.module;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
