/** Offers the standard messages in a container. */
@NullMarked
package dev.formwork.messages.internal;

import org.jspecify.annotations.NullMarked;
