/** The whiteboard: turns plugins that come and go into a series of snapshots. */
@NullMarked
package dev.formwork.runtime.internal.plugin;

import org.jspecify.annotations.NullMarked;
