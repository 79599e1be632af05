/** The rules and their parts. */
@NullMarked
package dev.formwork.general.internal;

import org.jspecify.annotations.NullMarked;
