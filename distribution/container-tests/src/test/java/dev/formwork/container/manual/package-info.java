/** Reads the README and the pages under docs, and tries their examples. */
@NullMarked
package dev.formwork.container.manual;

import org.jspecify.annotations.NullMarked;
