/** The plugins that a scenario defines for itself, with expressions for their code. */
@NullMarked
package dev.formwork.testkit.internal.standin;

import org.jspecify.annotations.NullMarked;
