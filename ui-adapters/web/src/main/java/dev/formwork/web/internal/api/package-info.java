/** The routes for programs. */
@NullMarked
package dev.formwork.web.internal.api;

import org.jspecify.annotations.NullMarked;
