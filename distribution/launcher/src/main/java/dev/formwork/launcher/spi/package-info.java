/**
 * Where the command line meets the bundle that does its work. The launcher shares this package with
 * the container through the system bundle.
 *
 * <p>For Formwork's own bundles. It is no API, and may change in any release.
 */
@Export(attribute = "x-friends:=\"dev.formwork.tools\"")
@Version("1.0.0")
@NullMarked
package dev.formwork.launcher.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
