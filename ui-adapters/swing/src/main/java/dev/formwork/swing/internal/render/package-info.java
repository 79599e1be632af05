/** Turns a mirrored tree into components, and keeps them in step. */
@NullMarked
package dev.formwork.swing.internal.render;

import org.jspecify.annotations.NullMarked;
