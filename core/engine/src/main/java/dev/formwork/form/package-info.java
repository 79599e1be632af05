/**
 * The controllers behind a form and its fields: values, validity, and what the user has done.
 *
 * <p>Start at {@link dev.formwork.form.FormController}. A rule needs only {@link
 * dev.formwork.form.Verdict} from here.
 */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.form;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
