/** All that the runtime knows of OSGi: the activator, the plugin tracker and the Guice extender. */
@NullMarked
package dev.formwork.runtime.internal.osgi;

import org.jspecify.annotations.NullMarked;
