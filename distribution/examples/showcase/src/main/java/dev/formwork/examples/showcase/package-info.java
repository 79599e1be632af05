/** The Java side of the example forms: controllers, a submission handler and made-up back ends. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.examples.showcase;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
