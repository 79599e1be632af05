/** Turns the files in a home's deploy folder into forms and bundles. Start at {@code Deployer}. */
@NullMarked
package dev.formwork.deployer.internal;

import org.jspecify.annotations.NullMarked;
