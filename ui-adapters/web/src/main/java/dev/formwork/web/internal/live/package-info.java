/** The WebSocket that keeps a page and its open form in step. */
@NullMarked
package dev.formwork.web.internal.live;

import org.jspecify.annotations.NullMarked;
