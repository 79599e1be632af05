/**
 * Forms as a running system offers them. Each way in is a service:
 *
 * <ul>
 *   <li>{@link dev.formwork.runtime.Forms} opens a form for a person, and is what a user interface
 *       is built on.
 *   <li>{@link dev.formwork.runtime.Documents} enters a JSON document into a form, for programs.
 *   <li>{@link dev.formwork.runtime.FormCatalogue} adds, replaces and removes forms.
 * </ul>
 *
 * <p>What a plugin implements is in {@code dev.formwork.runtime.spi}.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
