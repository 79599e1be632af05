/** Writes the Maven project of a new plugin. */
@NullMarked
package dev.formwork.launcher.scaffold;

import org.jspecify.annotations.NullMarked;
