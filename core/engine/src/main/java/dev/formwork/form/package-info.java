/** The controllers behind a form and its fields: values, validity, and what the user has done. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.form;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
