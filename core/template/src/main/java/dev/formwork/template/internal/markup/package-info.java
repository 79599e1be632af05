/** A template's HTML as a browser reads it, with the place of each part. */
@NullMarked
package dev.formwork.template.internal.markup;

import org.jspecify.annotations.NullMarked;
