/** An everyday form of 20 fields: validating its documents, and the memory that it takes. */
@NullMarked
package dev.formwork.benchmarks.application;

import org.jspecify.annotations.NullMarked;
