/** How a bundle says who is asking. Start at {@link dev.formwork.runtime.auth.Authenticator}. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.auth;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
