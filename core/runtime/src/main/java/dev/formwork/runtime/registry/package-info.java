/**
 * Which plugins are in force, and where each came from. Start at {@link
 * dev.formwork.runtime.registry.PluginRegistry}.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.registry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
