/** A long order form, four fields a row, beside AngularJS in Chromium. */
@NullMarked
package dev.formwork.benchmarks.order;

import org.jspecify.annotations.NullMarked;
