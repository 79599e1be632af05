/** A scenario's JSON, checked and turned into typed steps and stand-in definitions. */
@NullMarked
package dev.formwork.testkit.internal.script;

import org.jspecify.annotations.NullMarked;
