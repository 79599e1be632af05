/** The directives that bind form controls to a model. They hold no rule of their own. */
@NullMarked
package dev.formwork.template.internal.control;

import org.jspecify.annotations.NullMarked;
