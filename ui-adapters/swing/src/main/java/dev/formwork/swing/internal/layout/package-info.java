/** Components that flow and wrap as a page does. */
@NullMarked
package dev.formwork.swing.internal.layout;

import org.jspecify.annotations.NullMarked;
