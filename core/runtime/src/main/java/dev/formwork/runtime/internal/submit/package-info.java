/** Submitting: waiting for the rules, judging the form, storing it and telling the handlers. */
@NullMarked
package dev.formwork.runtime.internal.submit;

import org.jspecify.annotations.NullMarked;
