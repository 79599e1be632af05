/** The archive of loaded classes that lets a JVM start Formwork faster, and how it is made. */
@NullMarked
package dev.formwork.launcher.archive;

import org.jspecify.annotations.NullMarked;
