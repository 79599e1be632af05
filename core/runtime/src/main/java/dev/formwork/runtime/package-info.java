/**
 * Forms as a running system offers them: deploy one, open it, fill it in, submit it. Start at
 * {@link dev.formwork.runtime.Forms}.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
