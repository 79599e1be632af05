/** The runtime's own Guice module, which puts its parts together. */
@NullMarked
package dev.formwork.runtime.internal;

import org.jspecify.annotations.NullMarked;
