/**
 * The live tree of an open form, its changes, and the events that a UI sends in.
 *
 * <p>Only a user interface needs this package. Start at {@link dev.formwork.view.View}.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.view;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
