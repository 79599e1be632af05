/** The order form written for Vaadin's Binder, beside its template. */
@NullMarked
package dev.formwork.benchmarks.binder;

import org.jspecify.annotations.NullMarked;
