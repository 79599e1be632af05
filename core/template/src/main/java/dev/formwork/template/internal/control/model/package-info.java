/** Gives elements their model and form controllers, and the directives that adjust those. */
@NullMarked
package dev.formwork.template.internal.control.model;

import org.jspecify.annotations.NullMarked;
