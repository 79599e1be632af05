/** The mutable tree behind a view, its events, and the journal of its changes. */
@NullMarked
package dev.formwork.template.internal.dom;

import org.jspecify.annotations.NullMarked;
