/** The windows of the swing command. */
@NullMarked
package dev.formwork.swing.internal.window;

import org.jspecify.annotations.NullMarked;
