/** Offers the rules in a container. */
@NullMarked
package dev.formwork.general.internal.wiring;

import org.jspecify.annotations.NullMarked;
