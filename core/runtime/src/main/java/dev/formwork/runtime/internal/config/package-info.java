/** Settings: from the files of a home, through Config Admin, under their overrides. */
@NullMarked
package dev.formwork.runtime.internal.config;

import org.jspecify.annotations.NullMarked;
