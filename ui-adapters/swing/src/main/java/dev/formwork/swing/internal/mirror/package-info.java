/** The copy of a view tree that the event dispatch thread reads. */
@NullMarked
package dev.formwork.swing.internal.mirror;

import org.jspecify.annotations.NullMarked;
