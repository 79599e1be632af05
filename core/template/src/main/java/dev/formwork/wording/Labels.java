package dev.formwork.wording;

import dev.formwork.expression.Expression;
import dev.formwork.form.Control;
import dev.formwork.message.Messages;
import dev.formwork.plugin.Names;
import dev.formwork.scope.Scope;
import dev.formwork.view.ViewElement;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the user knows each control of a view by. */
final class Labels {
  private static final Pattern MARKS = Pattern.compile("(?<![ :：*])[ :：*]++$");
  private static final Pattern INDEX = Pattern.compile("\\[[^\\]'\"]*]");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]*");

  private final ViewElement root;
  private final Map<String, ViewElement> byTarget = new HashMap<>();
  private final Map<String, ViewElement> byId = new HashMap<>();
  private boolean indexed;

  Labels(ViewElement root) {
    this.root = root;
  }

  String of(ViewElement control) {
    return TrackedReads.attribute(control, "fw-label")
        .or(() -> TrackedReads.attribute(control, "aria-labelledby").flatMap(this::textOfIds))
        .or(() -> TrackedReads.attribute(control, "aria-label"))
        .or(() -> labelOfField(control))
        .or(() -> labelOf(control).flatMap(Labels::wording))
        .orElseGet(() -> inWords(nameOf(control), control.scope()));
  }

  private static Optional<String> labelOfField(ViewElement control) {
    return TrackedReads.around(control)
        .filter(each -> Names.normalize(each.tag()).equals("fwField"))
        .findFirst()
        .flatMap(
            field ->
                TrackedReads.attribute(field, "fw-label")
                    .or(() -> TrackedReads.attribute(field, "label")))
        .map(text -> MARKS.matcher(text).replaceFirst(""));
  }

  private void index() {
    if (!indexed) {
      indexed = true;
      root.descendants().forEach(this::index);
    }
  }

  private void index(ViewElement element) {
    element.attribute("id").ifPresent(id -> byId.putIfAbsent(id, element));
    if (element.tag().equals("label")) {
      element.attribute("for").ifPresent(id -> byTarget.putIfAbsent(id, element));
    }
  }

  private Optional<String> textOfIds(String ids) {
    index();
    return Stream.of(ids.split("\\s+"))
        .flatMap(id -> Optional.ofNullable(byId.get(id)).flatMap(Labels::wording).stream())
        .reduce((first, second) -> first + " " + second);
  }

  /** The label of a check box or radio button names an answer, not the question. */
  private Optional<ViewElement> labelOf(ViewElement control) {
    String type = control.attribute("type").orElse("").toLowerCase(Locale.ROOT);
    if (type.equals("checkbox")) {
      return Optional.empty();
    }
    boolean isSection = control.tag().equals("fieldset");
    if (isSection || type.equals("radio")) {
      return (isSection ? Optional.of(control) : nearest(control, "fieldset"))
          .flatMap(
              set ->
                  TrackedReads.children(set)
                      .filter(each -> each.tag().equals("legend"))
                      .findFirst());
    }
    index();
    return control.attribute("id").map(byTarget::get).or(() -> nearest(control, "label"));
  }

  private static Optional<ViewElement> nearest(ViewElement control, String tag) {
    return TrackedReads.around(control).filter(each -> each.tag().equals(tag)).findFirst();
  }

  /** Beside text of a label's own, its elements are hints and marks. Otherwise the first speaks. */
  private static Optional<String> wording(ViewElement label) {
    return Stream.concat(
            Stream.of(TrackedReads.ownText(label)),
            TrackedReads.children(label).map(TrackedReads::text))
        .map(text -> MARKS.matcher(text).replaceFirst(""))
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  private static String inWords(String name, Scope scope) {
    return Messages.find(scope.plugins(), "label." + name, scope.locale())
        .orElseGet(() -> Messages.labelOf(name));
  }

  private static String nameOf(ViewElement element) {
    return element
        .model()
        .map(Control.class::cast)
        .or(element::form)
        .map(Control::name)
        .filter(name -> !name.isEmpty())
        .or(() -> element.modelExpression().flatMap(Labels::lastName))
        .orElse(element.model().isPresent() ? "value" : "form");
  }

  private static Optional<String> lastName(Expression path) {
    return WORD.matcher(INDEX.matcher(path.text()).replaceAll(""))
        .results()
        .map(word -> word.group())
        .reduce((earlier, later) -> later);
  }
}
