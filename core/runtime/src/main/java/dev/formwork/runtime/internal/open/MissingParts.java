package dev.formwork.runtime.internal.open;

import dev.formwork.expression.ExpressionException;
import dev.formwork.expression.Filter;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Redacted;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.runtime.internal.catalogue.CompiledForm;
import dev.formwork.runtime.internal.catalogue.FormAttributes;
import dev.formwork.runtime.internal.plugin.Snapshot;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.Controller;
import dev.formwork.view.ViewElement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What an open form needs and does not have, apart from the rules that its fields miss themselves.
 *
 * <p>A controller or directive may add rules, a component may hold fields, and a filter may decide
 * whether a field is shown or required. A form that is without one may therefore look valid when it
 * is not, and so it cannot be checked. A name that nobody ever offered does not count, unless the
 * form requires it: templates are full of names that belong to other applications.
 */
final class MissingParts {
  private static final Logger LOG = LoggerFactory.getLogger(MissingParts.class);

  /** Stands for a part of the template itself. */
  private static final String TEMPLATE = "template";

  private final List<String> filters = new ArrayList<>(0);
  private boolean includeLost;

  /** Learns from a failure in the view, and says whether it is news. */
  boolean hear(Throwable failure) {
    includeLost |= FormworkException.codeOf(failure).equals(CompiledForm.SOURCE_GONE);
    Optional<String> filter = missingFilter(failure);
    return filter.isEmpty() || (!filters.contains(filter.get()) && filters.add(filter.get()));
  }

  /** Starts afresh for another view. */
  void forget() {
    filters.clear();
    includeLost = false;
  }

  /** Whether a filter has come for want of which an expression failed, perhaps its only time. */
  boolean isFilterBack(Plugins plugins) {
    return filters.stream().anyMatch(name -> plugins.find(Filter.class, name).isPresent());
  }

  /** The names of all that is lacking. This reads the whole view. */
  List<String> of(Edition edition, Snapshot snapshot) {
    Set<String> names = new LinkedHashSet<>();
    if (includeLost || !edition.view().isLinked()) {
      names.add(TEMPLATE);
    }
    filters.stream().filter(name -> snapshot.hasLost(Filter.class, name)).forEach(names::add);
    addMissingRules(edition.compiled().requiredRules().stream(), snapshot, names);
    boolean anyLost = snapshot.hasLostAny();
    edition.view().root().descendants().forEach(each -> add(each, anyLost, snapshot, names));
    return List.copyOf(names);
  }

  private static void add(
      ViewElement element, boolean anyLost, Snapshot snapshot, Set<String> names) {
    if (anyLost && snapshot.hasLost(Component.class, Names.normalize(element.tag()))) {
      names.add(Names.normalize(element.tag()));
    }
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      if (anyLost) {
        lostPlugin(attribute, snapshot).ifPresent(names::add);
      }
      if (attribute.getKey().contains("equires")) { // In any spelling of fw-requires.
        addMissingRules(FormAttributes.rulesRequiredBy(attribute), snapshot, names);
      }
    }
  }

  private static Optional<String> lostPlugin(
      Map.Entry<String, String> attribute, Snapshot snapshot) {
    String key = Names.normalize(attribute.getKey());
    if (key.equals("ngController")) {
      return Optional.of(LinkedPlugins.controllerIn(attribute.getValue()))
          .filter(name -> snapshot.hasLost(Controller.class, name));
    }
    return Optional.of(key)
        .filter(
            name -> snapshot.hasLost(AttributeDirective.class, name) && !isRule(name, snapshot));
  }

  private static void addMissingRules(Stream<String> rules, Snapshot snapshot, Set<String> names) {
    rules.filter(name -> !isRule(name, snapshot)).forEach(names::add);
  }

  private static boolean isRule(String name, Snapshot snapshot) {
    return snapshot.plugins().find(FieldPlugin.class, name).isPresent();
  }

  private static Optional<String> missingFilter(Throwable failure) {
    if (failure instanceof ExpressionException expression) {
      return expression.missingFilter();
    }
    return failure instanceof FormworkException
        ? Optional.ofNullable(failure.getCause()).flatMap(MissingParts::missingFilter)
        : Optional.empty();
  }

  /** Hears of a failure in a form, and logs it if it is news. */
  void report(String form, Throwable failure) {
    if (!hear(failure)) {
      return;
    }
    Redacted redacted = Redacted.of(failure);
    if (failure instanceof FormworkException) {
      LOG.warn("In the form {}: {}", form, redacted.getMessage());
      LOG.debug("The failure in full", redacted);
    } else {
      LOG.warn("In the form {}", form, redacted);
    }
  }
}
