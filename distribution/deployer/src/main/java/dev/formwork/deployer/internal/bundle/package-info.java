/** Runs jars as bundles, and replaces them without a gap. */
@NullMarked
package dev.formwork.deployer.internal.bundle;

import org.jspecify.annotations.NullMarked;
