/** Runs a Guice module: finds what it needs, builds its injector, starts and stops it. */
@NullMarked
package dev.formwork.runtime.internal.module;

import org.jspecify.annotations.NullMarked;
