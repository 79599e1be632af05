/** Offers the standard rules in a container. */
@NullMarked
package dev.formwork.standard.internal.wiring;

import org.jspecify.annotations.NullMarked;
