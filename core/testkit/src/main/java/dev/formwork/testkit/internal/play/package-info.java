/** Performs a script's steps on a view and describes what it shows. */
@NullMarked
package dev.formwork.testkit.internal.play;

import org.jspecify.annotations.NullMarked;
