/** Offers the rules in a container. */
@NullMarked
package dev.formwork.remote.internal.wiring;

import org.jspecify.annotations.NullMarked;
