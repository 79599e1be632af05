/**
 * The opt-in elements and attributes that tell the user about fields: fw-field, fw-errors and
 * fw-counter.
 */
@NullMarked
package dev.formwork.template.internal.widget;

import org.jspecify.annotations.NullMarked;
