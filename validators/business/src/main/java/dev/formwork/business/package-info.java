/** Rules for bank details, product codes, phone numbers and amounts of money. */
@Export
@Version("1.0.0")
@NullMarked
package dev.formwork.business;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
