/** The ng-messages directives, which show the messages that match a control's errors. */
@NullMarked
package dev.formwork.template.internal.control.message;

import org.jspecify.annotations.NullMarked;
