/** The pages that people see, and the files that they load. */
@NullMarked
package dev.formwork.web.internal.page;

import org.jspecify.annotations.NullMarked;
