/** Binds each type of input, and textarea, to a model controller. */
@NullMarked
package dev.formwork.template.internal.control.input;

import org.jspecify.annotations.NullMarked;
