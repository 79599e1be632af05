/** Numbers and dates as a locale writes them. */
@NullMarked
package dev.formwork.swing.internal.entry;

import org.jspecify.annotations.NullMarked;
