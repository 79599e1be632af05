/**
 * Rules as plugins: how to write one, and how they are bound to fields and swapped.
 *
 * <p>Most plugins need three types: a {@link dev.formwork.rule.Rule} or an {@link
 * dev.formwork.rule.AsyncRule} reads an {@link dev.formwork.rule.Input} and answers with a {@link
 * dev.formwork.form.Verdict}. One that also parses or formats is a {@link
 * dev.formwork.rule.FieldPlugin}.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.rule;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
