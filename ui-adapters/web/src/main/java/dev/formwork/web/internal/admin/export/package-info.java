/** Writes a form's submissions as JSON Lines or CSV, in bounded memory. */
@NullMarked
package dev.formwork.web.internal.admin.export;

import org.jspecify.annotations.NullMarked;
