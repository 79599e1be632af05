package dev.formwork.runtime.internal.open;

import dev.formwork.expression.ExpressionException;
import dev.formwork.expression.Filter;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Redacted;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.runtime.internal.catalogue.CompiledForm;
import dev.formwork.runtime.internal.plugin.Snapshot;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.Controller;
import dev.formwork.view.ViewElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
final class Lacks {
  private static final Logger LOG = LoggerFactory.getLogger(LiveForm.class);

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
    return Stream.of(
            includeLost || !edition.view().isLinked() ? Stream.of(TEMPLATE) : Stream.<String>of(),
            filters.stream().filter(name -> snapshot.hasLost(Filter.class, name)),
            edition.compiled().requiredRules().stream().filter(name -> !isRule(name, snapshot)),
            edition.view().root().descendants().flatMap(element -> of(element, snapshot)))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  private static Stream<String> of(ViewElement element, Snapshot snapshot) {
    return Stream.concat(
        Stream.of(Names.normalize(element.tag()))
            .filter(name -> snapshot.hasLost(Component.class, name)),
        element.attributes().entrySet().stream().flatMap(attribute -> of(attribute, snapshot)));
  }

  private static Stream<String> of(Map.Entry<String, String> attribute, Snapshot snapshot) {
    String key = Names.normalize(attribute.getKey());
    if (key.equals("ngController")) {
      return Stream.of(LinkedPlugins.controllerIn(attribute.getValue()))
          .filter(name -> snapshot.hasLost(Controller.class, name));
    }
    if (snapshot.hasLost(AttributeDirective.class, key) && !isRule(key, snapshot)) {
      return Stream.of(key);
    }
    return CompiledForm.rulesRequiredBy(attribute).filter(name -> !isRule(name, snapshot));
  }

  private static boolean isRule(String name, Snapshot snapshot) {
    return snapshot.plugins().find(FieldPlugin.class, name).isPresent();
  }

  private static Optional<String> missingFilter(Throwable failure) {
    if (failure instanceof ExpressionException expression) {
      return expression.missingFilter();
    }
    return failure instanceof FormworkException
        ? Optional.ofNullable(failure.getCause()).flatMap(Lacks::missingFilter)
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
