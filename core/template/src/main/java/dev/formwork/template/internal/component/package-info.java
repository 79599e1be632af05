/** Runs the components, controllers and directives that plugins provide. */
@NullMarked
package dev.formwork.template.internal.component;

import org.jspecify.annotations.NullMarked;
