/** Thousands of pages that type into a running distribution over loopback WebSockets. */
@NullMarked
package dev.formwork.benchmarks.load;

import org.jspecify.annotations.NullMarked;
