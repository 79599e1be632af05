/** The hash behind form versions, owners' keys and idempotency keys. */
@NullMarked
package dev.formwork.runtime.internal.hash;

import org.jspecify.annotations.NullMarked;
