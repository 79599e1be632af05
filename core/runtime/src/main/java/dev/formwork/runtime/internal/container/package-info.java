/**
 * The state of the container, and the controls that the deployer needs.
 *
 * <p>For Formwork's own bundles. It is no API, and may change in any release.
 */
@Export(attribute = "x-friends:=\"dev.formwork.deployer,dev.formwork.web\"")
@Version("1.0.0")
@NullMarked
package dev.formwork.runtime.internal.container;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
