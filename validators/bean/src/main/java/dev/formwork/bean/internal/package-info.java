/** Finds the Java property behind a field, and has Hibernate Validator judge its values. */
@NullMarked
package dev.formwork.bean.internal;

import org.jspecify.annotations.NullMarked;
