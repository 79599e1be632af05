/** The operator's Gogo commands, and the loop that reads them. */
@NullMarked
package dev.formwork.shell.internal;

import org.jspecify.annotations.NullMarked;
