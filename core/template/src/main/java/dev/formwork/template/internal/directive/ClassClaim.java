package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.markup.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The classes that one directive wants an element to have. An element can have several such
 * directives, and a class goes only when the last of them lets go of it.
 */
final class ClassClaim {
  private static final String NEWEST = "$classClaim";

  private final Element element;
  private final @Nullable ClassClaim older;
  private List<String> wanted = List.of();
  private boolean active;

  ClassClaim(Element element, boolean active) {
    this.element = element;
    this.active = active;
    this.older = (ClassClaim) element.controller(NEWEST);
    element.setController(NEWEST, this);
  }

  void want(String classes) {
    List<String> before = held();
    wanted = List.copyOf(Spelling.words(classes));
    replace(before);
  }

  void setActive(boolean applies) {
    List<String> before = held();
    active = applies;
    replace(before);
  }

  private List<String> held() {
    return active ? wanted : List.of();
  }

  private void replace(List<String> before) {
    for (String name : held()) {
      if (!before.contains(name)) {
        element.setClass(name, true);
      }
    }
    for (String name : before) {
      if (!isClaimed(name)) {
        element.setClass(name, false);
      }
    }
  }

  private boolean isClaimed(String name) {
    for (ClassClaim claim = (ClassClaim) element.controller(NEWEST);
        claim != null;
        claim = claim.older) {
      if (claim.held().contains(name)) {
        return true;
      }
    }
    return false;
  }
}
