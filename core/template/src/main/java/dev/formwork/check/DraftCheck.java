package dev.formwork.check;

import dev.formwork.problem.Location;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import java.util.ArrayList;
import java.util.List;

/** Finds the buttons that would save a draft of a form which can have none. */
final class DraftCheck {
  private final List<Location> buttons = new ArrayList<>();
  private boolean unstored;

  void see(MarkupElement element) {
    MarkupAttribute button = element.attribute("fwSaveDraft");
    if (button != null) {
      buttons.add(button.location());
    }
    MarkupAttribute store = element.attribute("fwStore");
    unstored |= store != null && store.value().strip().equalsIgnoreCase("false");
  }

  /** A draft holds the whole model, so the two attributes need not be near each other. */
  void judge(Findings findings) {
    if (unstored) {
      String message =
          "fw-save-draft cannot work, since a template with fw-store=\"false\" has no draft";
      buttons.forEach(place -> findings.warn("no-draft", place, message));
    }
  }
}
