/** Binds a select to a model, whether its options are written out or made by ng-options. */
@NullMarked
package dev.formwork.template.internal.control.select;

import org.jspecify.annotations.NullMarked;
