/**
 * Runs the benchmarks and prints their table. Each subpackage holds {@link
 * dev.formwork.benchmarks.Measurement}s of one subject, which {@link dev.formwork.benchmarks.Main}
 * lists.
 */
@NullMarked
package dev.formwork.benchmarks;

import org.jspecify.annotations.NullMarked;
