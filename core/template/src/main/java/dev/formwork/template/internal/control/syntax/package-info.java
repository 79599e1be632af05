/**
 * The text that HTML's inputs hold: which text each type accepts, how a browser cleans it, and how
 * dates are read from it and written to it. Nothing here knows of scopes or the view tree.
 */
@NullMarked
package dev.formwork.template.internal.control.syntax;

import org.jspecify.annotations.NullMarked;
