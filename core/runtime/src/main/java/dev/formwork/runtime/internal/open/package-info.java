/** Open forms: their queues, their clients and their lifetime. */
@NullMarked
package dev.formwork.runtime.internal.open;

import org.jspecify.annotations.NullMarked;
