/**
 * Turns a broken rule into a sentence in the user's language.
 *
 * <p>A rule needs nothing from here: it keeps a {@code messages.properties} beside its class. Texts
 * from anywhere else come through a {@link dev.formwork.message.MessageProvider}.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.message;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
