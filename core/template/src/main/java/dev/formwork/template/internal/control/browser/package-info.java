/**
 * What a browser does with form controls before any directive is involved: it cleans their text,
 * keeps one radio button of a group on and one option of a list chosen, and turns clicks into
 * toggling, submitting and resetting.
 */
@NullMarked
package dev.formwork.template.internal.control.browser;

import org.jspecify.annotations.NullMarked;
