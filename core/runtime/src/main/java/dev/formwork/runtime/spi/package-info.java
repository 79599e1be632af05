/**
 * The plugins that only a running system asks: a {@link dev.formwork.runtime.spi.SubmissionHandler}
 * acts on what is submitted, a {@link dev.formwork.runtime.spi.FormSource} brings forms, and an
 * {@link dev.formwork.runtime.spi.Authenticator} says who is asking.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
