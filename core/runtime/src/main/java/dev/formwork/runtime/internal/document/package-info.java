/** Entering a JSON document into a form through its controls, as a user would. */
@NullMarked
package dev.formwork.runtime.internal.document;

import org.jspecify.annotations.NullMarked;
