/** One class for each standard rule. */
@NullMarked
package dev.formwork.standard.internal;

import org.jspecify.annotations.NullMarked;
