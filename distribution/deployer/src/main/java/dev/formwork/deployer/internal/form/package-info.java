/** Serves templates and their models as forms. */
@NullMarked
package dev.formwork.deployer.internal.form;

import org.jspecify.annotations.NullMarked;
