/** The Guice module of this bundle. */
@NullMarked
package dev.formwork.business.internal.wiring;

import org.jspecify.annotations.NullMarked;
