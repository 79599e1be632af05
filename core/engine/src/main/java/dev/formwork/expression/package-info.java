/**
 * AngularJS's expression language. Start at {@link dev.formwork.expression.Expression}.
 *
 * <p>Text goes through {@code Lexer} and {@code Parser} into a tree of {@code Node}s, which
 * evaluate themselves.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.expression;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
