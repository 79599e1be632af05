/** Where in the model each control's value lives, and the data that this adds up to. */
@NullMarked
package dev.formwork.runtime.internal.binding;

import org.jspecify.annotations.NullMarked;
