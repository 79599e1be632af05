/** The operator's pages, and the sign-in that guards them. */
@NullMarked
package dev.formwork.web.internal.admin;

import org.jspecify.annotations.NullMarked;
