/** Who a request is from, what they may use, and how much they may send. */
@NullMarked
package dev.formwork.web.internal.guard;

import org.jspecify.annotations.NullMarked;
