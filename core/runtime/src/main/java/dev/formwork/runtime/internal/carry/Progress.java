package dev.formwork.runtime.internal.carry;

import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.value.ModelList;
import java.util.Map;
import java.util.Set;

/**
 * What a user has done in a view, apart from its model. It is plain data, and names elements by
 * their {@linkplain ElementRoles roles}.
 *
 * @param entries what each control holds
 * @param submitted the forms that have been submitted
 * @param dirty the forms that are dirty, which the controls that are left need not show
 * @param lists the rows of lists in inner scopes
 * @param roles the role of each node, for events that are still on their way
 */
public record Progress(
    Map<String, ControlState> entries,
    Set<String> submitted,
    Set<String> dirty,
    Map<ModelPath, ModelList> lists,
    Map<Integer, String> roles) {}
