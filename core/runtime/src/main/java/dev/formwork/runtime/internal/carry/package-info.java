/** Takes what a user has done in one view into another: after a swap, or from a draft. */
@NullMarked
package dev.formwork.runtime.internal.carry;

import org.jspecify.annotations.NullMarked;
