/** What the other bundles of Formwork share about text: plurals, misspelt names, properties. */
@Export(
    attribute = "x-friends:=\"dev.formwork.template,dev.formwork.runtime,dev.formwork.deployer\"")
@Version("1.0.0")
@NullMarked
package dev.formwork.internal.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
