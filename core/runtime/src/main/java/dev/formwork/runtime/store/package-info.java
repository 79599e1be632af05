/** Reading what has been submitted. Start at {@link dev.formwork.runtime.store.SubmissionStore}. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
