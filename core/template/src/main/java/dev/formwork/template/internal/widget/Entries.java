package dev.formwork.template.internal.widget;

import dev.formwork.expression.Expression;
import dev.formwork.form.Control;
import dev.formwork.form.FormController;
import dev.formwork.form.Violation;
import dev.formwork.message.MessagePattern;
import dev.formwork.message.Messages;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.markup.Spelling;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what one summary says, from the feedback that is pinned to the board. */
final class Entries {
  private record RadioGroup(@Nullable FormController form, String name) {}

  private final Board board;
  private final Element summary;
  private final Expression labels;

  Entries(Board board, Element summary, Expression labels) {
    this.board = board;
    this.summary = summary;
    this.labels = labels;
  }

  /** Returns the entries for a form, or with null for the whole view, in field order. */
  List<Entry> of(@Nullable FormController form) {
    List<Feedback> found =
        board
            .pinned()
            .filter(each -> form == null || isWithin(each.control(), form))
            .sorted(Comparator.comparingInt(board::position))
            .toList();
    Map<Element, List<Feedback>> bySubject = new LinkedHashMap<>();
    Set<Element> folded = new HashSet<>();
    Set<RadioGroup> groups = new HashSet<>();
    for (Feedback each : found) {
      if (each.isRadio() && !groups.add(groupOf(each))) {
        continue;
      }
      Optional<Element> line = subForms(each, form).stream().filter(this::isOneLine).findFirst();
      line.ifPresent(folded::add);
      bySubject.computeIfAbsent(line.orElse(each.element()), unused -> new ArrayList<>()).add(each);
    }
    List<Entry> entries = new ArrayList<>();
    bySubject.forEach(
        (subject, members) -> {
          if (folded.contains(subject)) {
            entries.add(line(subject, members));
          } else {
            Feedback only = members.get(0);
            only.shown().violations().forEach(each -> entries.add(entry(only, each, form)));
          }
        });
    return entries;
  }

  private static RadioGroup groupOf(Feedback radio) {
    String name = radio.control().name();
    String bound = radio.element().modelExpression().map(Expression::text).orElse("");
    return new RadioGroup(radio.control().parent(), name + " " + bound);
  }

  private static boolean isWithin(Control control, FormController form) {
    for (Control each = control; each != null; each = each.parent()) {
      if (each == form) {
        return true;
      }
    }
    return false;
  }

  /** Returns the forms between the summary's and a control, outermost first. */
  private static List<Element> subForms(Feedback feedback, @Nullable FormController top) {
    List<Element> found = new ArrayList<>();
    for (Element each = feedback.element(); each != null; each = each.parentElement()) {
      FormController form = each.controller(FormController.class);
      if (form != null) {
        if (form == top || form.parent() == null) {
          break;
        }
        found.add(0, each);
      }
    }
    return found;
  }

  private boolean isOneLine(Element subForm) {
    String own = Setting.SUMMARY.on(subForm);
    return (own.isEmpty() ? Setting.SUMMARY.at(summary) : own).equals("line");
  }

  private Entry entry(Feedback feedback, Violation violation, @Nullable FormController top) {
    Element element = feedback.element();
    String name = feedback.control().name();
    String label = label(element, name);
    String message = board.wording().message(element, violation, label, summary);
    List<Element> sections = subForms(feedback, top);
    for (int i = sections.size() - 1; i >= 0; i--) {
      Element section = sections.get(i);
      if (section != element && attribute(section, "fwLabel").isPresent()) {
        Map<String, String> places =
            Map.of("label", label(section, nameOf(section)), "message", message);
        message = say("formwork.inSection", places).orElse(message);
      }
    }
    return new Entry(
        element, target(element), name, label, violation.rule(), message, violation.isWarning(), 1);
  }

  private Entry line(Element subForm, List<Feedback> members) {
    String name = nameOf(subForm);
    String label = label(subForm, name);
    int count = members.stream().mapToInt(each -> each.shown().violations().size()).sum();
    Optional<Feedback> wrong = members.stream().filter(each -> each.shown().hasError()).findFirst();
    Map<String, Object> places = Map.of("label", label, "count", (double) count);
    String message =
        attribute(subForm, "fwMessage")
            .map(text -> format(MessagePattern.parse(text), places))
            .or(() -> say("formwork.section", places))
            .orElse(label);
    Element target = target(wrong.orElse(members.get(0)).element());
    return new Entry(subForm, target, name, label, "", message, wrong.isEmpty(), count);
  }

  private String label(Element element, String name) {
    Object names = labels.evaluate(summary.scope());
    String given = Values.isObject(names) ? Values.display(Values.property(names, name)) : "";
    return given.isBlank() ? board.wording().label(element) : given;
  }

  private static String nameOf(Element form) {
    return form.form().map(Control::name).orElse("");
  }

  /** A form, or a control that is made of others, hands the focus to the first inside it. */
  private static Element target(Element subject) {
    return Stream.concat(Stream.of(subject), subject.elements())
        .filter(each -> each.is("input") || each.is("select") || each.is("textarea"))
        .findFirst()
        .orElse(subject);
  }

  private static Optional<String> attribute(Element element, String key) {
    element.trackAttributes();
    return element.attributes().entrySet().stream()
        .filter(each -> Spelling.normalize(each.getKey()).equals(key))
        .map(Map.Entry::getValue)
        .filter(value -> !value.isBlank())
        .findFirst();
  }

  private Optional<String> say(String key, Map<String, ?> places) {
    Scope scope = summary.scope();
    return Messages.pattern(scope.plugins(), key, scope.locale()).map(text -> format(text, places));
  }

  private String format(MessagePattern text, Map<String, ?> places) {
    return text.format(places, summary.scope().locale(), summary.scope().zone());
  }
}
