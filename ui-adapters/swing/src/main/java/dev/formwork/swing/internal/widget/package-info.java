/** The native components for controls. */
@NullMarked
package dev.formwork.swing.internal.widget;

import org.jspecify.annotations.NullMarked;
