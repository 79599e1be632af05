/** Apache Felix with the distribution's bundles, and the home that it runs on. */
@NullMarked
package dev.formwork.launcher.container;

import org.jspecify.annotations.NullMarked;
