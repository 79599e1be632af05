package dev.formwork.view;

import dev.formwork.annotation.Internal;
import dev.formwork.scope.Scope;

/**
 * A live {@code ng-repeat}, which may have no row at present.
 *
 * @param parent the element that holds its rows
 * @param scope the scope in which its collection is evaluated
 * @param clause the attribute's text, such as {@code row in rows track by $index}
 */
@Internal
public record Repetition(ViewElement parent, Scope scope, String clause) {}
