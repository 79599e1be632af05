/** Turns markup into shared plans, and plans into live, linked nodes. */
@NullMarked
package dev.formwork.template.internal.compile;

import org.jspecify.annotations.NullMarked;
