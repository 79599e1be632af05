package dev.formwork.template.internal.compile;

import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.link.Slots;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.MarkupText;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The content of one component, which stays bound to the scope and the slots around it. */
final class ComponentSlots implements Slots {
  private final Linker linker;
  private final Scope outerScope;
  private final @Nullable Slots outerSlots;
  private final Map<String, List<NodePlan>> bySlot = new HashMap<>();

  /**
   * Sorts the content, or throws if a required slot stays empty.
   *
   * @param declared for each slot, the element that fills it, with {@code ?} in front if optional
   */
  ComponentSlots(
      Map<String, String> declared,
      List<NodePlan> content,
      Linker linker,
      Scope outerScope,
      @Nullable Slots outerSlots) {
    this.linker = linker;
    this.outerScope = outerScope;
    this.outerSlots = outerSlots;
    List<NodePlan> rest = new ArrayList<>(content);
    declared.forEach(
        (slot, selector) -> {
          boolean optional = selector.startsWith("?");
          String tag = optional ? selector.substring(1) : selector;
          List<NodePlan> filling = rest.stream().filter(plan -> isElement(plan, tag)).toList();
          if (filling.isEmpty() && !optional) {
            throw new FormworkException(
                "reqslot", "the slot \"%s\" needs an element \"%s\"".formatted(slot, tag));
          }
          rest.removeIf(plan -> isElement(plan, tag));
          bySlot.put(slot, filling);
        });
    bySlot.put(DEFAULT, rest);
  }

  @Override
  public boolean declares(String slot) {
    return bySlot.containsKey(slot);
  }

  @Override
  public Optional<Transclusion> content(String slot) {
    List<NodePlan> plans = bySlot.getOrDefault(slot, List.of());
    return plans.stream().allMatch(ComponentSlots::isBlank)
        ? Optional.empty()
        : Optional.of(linker.bind(new Fragment(plans, List.of()), outerSlots));
  }

  @Override
  public Scope newScope(Scope host) {
    return outerScope.child(host);
  }

  private static boolean isElement(NodePlan plan, String key) {
    return plan.markup() instanceof MarkupElement element && element.key().equals(key);
  }

  private static boolean isBlank(NodePlan plan) {
    return plan.markup() instanceof MarkupText text
        && !text.isComment()
        && Values.trim(text.text()).isEmpty();
  }
}
