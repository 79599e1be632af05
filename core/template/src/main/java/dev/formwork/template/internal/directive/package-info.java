/** AngularJS's directives, except those of forms and controls. */
@NullMarked
package dev.formwork.template.internal.directive;

import org.jspecify.annotations.NullMarked;
