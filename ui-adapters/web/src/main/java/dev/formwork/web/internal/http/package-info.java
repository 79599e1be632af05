/** Replies, failures and the frame of every page: what all routes share. */
@NullMarked
package dev.formwork.web.internal.http;

import org.jspecify.annotations.NullMarked;
