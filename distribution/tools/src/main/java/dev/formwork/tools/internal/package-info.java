/** The work behind the commands that do one job inside the container and end. */
@NullMarked
package dev.formwork.tools.internal;

import org.jspecify.annotations.NullMarked;
