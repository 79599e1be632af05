/** The command line: reads the arguments, prepares a home, and runs Apache Felix. */
@NullMarked
package dev.formwork.launcher;

import org.jspecify.annotations.NullMarked;
