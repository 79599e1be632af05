/** Says what became of each file. */
@NullMarked
package dev.formwork.deployer.internal.journal;

import org.jspecify.annotations.NullMarked;
