/** Compiles forms, and knows which version of each is being served. */
@NullMarked
package dev.formwork.runtime.internal.catalogue;

import org.jspecify.annotations.NullMarked;
