/** Scopes, their watchers, and the digest that keeps them up to date. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.scope;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
