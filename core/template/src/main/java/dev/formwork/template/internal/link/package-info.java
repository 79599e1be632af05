/** What a directive implements, and what it is given to work with. */
@NullMarked
package dev.formwork.template.internal.link;

import org.jspecify.annotations.NullMarked;
