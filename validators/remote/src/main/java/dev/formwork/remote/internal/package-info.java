/** The rules and their parts. */
@NullMarked
package dev.formwork.remote.internal;

import org.jspecify.annotations.NullMarked;
