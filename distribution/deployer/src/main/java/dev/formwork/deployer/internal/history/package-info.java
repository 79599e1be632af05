/** Remembers outcomes and the versions that worked, and puts those back. */
@NullMarked
package dev.formwork.deployer.internal.history;

import org.jspecify.annotations.NullMarked;
