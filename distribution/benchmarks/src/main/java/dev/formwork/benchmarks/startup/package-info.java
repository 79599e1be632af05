/** How long the distribution takes to start. */
@NullMarked
package dev.formwork.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
