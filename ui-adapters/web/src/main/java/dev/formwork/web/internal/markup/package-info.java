/** What of a view tree a browser is given, and its rendering as HTML. */
@NullMarked
package dev.formwork.web.internal.markup;

import org.jspecify.annotations.NullMarked;
