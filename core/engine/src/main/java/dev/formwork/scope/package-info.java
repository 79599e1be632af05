/**
 * Scopes, their watchers, and the digest that keeps them up to date.
 *
 * <p>A controller works with its {@link dev.formwork.scope.Scope}. A program that runs forms
 * without a container makes a {@link dev.formwork.scope.Digest} for each.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.scope;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
