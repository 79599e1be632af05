/**
 * What became of the files in the deploy folder, and how to go back to an earlier version.
 *
 * <p>For Formwork's own bundles. It is no API, and may change in any release.
 */
@Export(attribute = "x-friends:=\"dev.formwork.deployer,dev.formwork.shell,dev.formwork.web\"")
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.internal.deployment;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
