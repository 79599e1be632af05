/** The Guice module of this bundle. */
@NullMarked
package dev.formwork.bean.internal.wiring;

import org.jspecify.annotations.NullMarked;
