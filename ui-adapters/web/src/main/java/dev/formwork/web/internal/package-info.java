/** The web adapter's wiring: a Jetty server and its table of routes. */
@NullMarked
package dev.formwork.web.internal;

import org.jspecify.annotations.NullMarked;
