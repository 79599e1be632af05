/** AngularJS's own filters, one class each. */
@NullMarked
package dev.formwork.template.internal.filter;

import org.jspecify.annotations.NullMarked;
