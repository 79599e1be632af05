/** Drafts: an open form's state as a document, and its way to and from the store. */
@NullMarked
package dev.formwork.runtime.internal.draft;

import org.jspecify.annotations.NullMarked;
