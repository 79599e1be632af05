package dev.formwork.check;

import dev.formwork.expression.Expression;
import dev.formwork.internal.text.Suggestions;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.Location;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Learns which forms and controls a template publishes, and then judges the paths, such as {@code
 * signup.email.$error.required}, that lead to their state. Where names are only known at run time,
 * a missing one is reported only if it is a near miss.
 */
final class FormCheck {
  private static final Set<String> MEMBERS =
      KnownNames.words(
          """
          $commitViewValue $dirty $error $getControls $invalid $isEmpty $modelValue $name
          $overrideModelOptions $pending $pristine $processModelValue $removeControl $render
          $rollbackViewValue $setDirty $setPristine $setSubmitted $setTouched $setUntouched
          $setValidity $setViewValue $submitted $touched $untouched $valid $validate $viewValue
          $changed $clearError $setError $warning""");
  private static final Set<String> ERROR_KEYS =
      KnownNames.words(
          """
          date datetimelocal email max maxlength min minlength month number parse pattern required
          step time url week""");
  private static final Pattern WORD = Pattern.compile("\\w++");

  /** One {@code form} or {@code ng-form} of the template. */
  static final class Form {
    private final Map<String, Form> forms = new HashMap<>();
    private final Set<String> controls = new HashSet<>();
    private final Set<String> unbound = new HashSet<>();
    private boolean open;
  }

  private record Reference(String path, Excerpt excerpt, int offset) {
    Location place() {
      return excerpt.at(offset);
    }
  }

  private final Map<Location, Form> byPlace = new HashMap<>();
  private final Map<String, List<Form>> byName = new HashMap<>();
  private final Set<String> errorKeys = new HashSet<>(ERROR_KEYS);
  private final Set<String> ownKeys = new HashSet<>();
  private final List<Reference> references = new ArrayList<>();
  private final List<Reference> messages = new ArrayList<>();
  private final Set<String> modelNames;
  private final Findings findings;
  private boolean open;

  FormCheck(Plugins plugins, Set<String> modelNames, Findings findings) {
    this.modelNames = modelNames;
    this.findings = findings;
    plugins.all(FieldPlugin.class).forEach(rule -> errorKeys.add(Names.camelCase(rule.name())));
  }

  static boolean isMember(String name) {
    return MEMBERS.contains(name);
  }

  /** Notes what an element publishes, and returns the form of its content. */
  @Nullable Form enter(MarkupElement element, @Nullable Form outer) {
    MarkupAttribute message = element.attribute("ngMessage");
    if (message != null && !message.isInterpolated()) {
      WORD.matcher(message.value())
          .results()
          .forEach(
              key -> messages.add(new Reference(key.group(), Excerpt.of(message, 0), key.start())));
    }
    MarkupAttribute summed = element.key().equals("fwErrors") ? element.attribute("for") : null;
    if (summed != null && !summed.isInterpolated() && !summed.value().isBlank()) {
      String path = CallCheck.plain(summed.value().strip()) + ".$valid";
      references.add(new Reference(path, Excerpt.of(summed, 0), 0));
    }
    MarkupAttribute named = element.attribute("name");
    MarkupAttribute ngForm = element.attribute("ngForm");
    String name = named != null ? named.value() : ngForm != null ? ngForm.value() : "";
    boolean computed = Spelling.isInterpolated(name) || element.attribute("ngAttrName") != null;
    if (computed || !KnownNames.isElement(element)) {
      mayHaveMore(outer);
    }
    if (ngForm != null || element.tag().equals("form") || element.key().equals("ngForm")) {
      Form form = byPlace.computeIfAbsent(element.location(), unused -> new Form());
      byName.computeIfAbsent(CallCheck.plain(name), unused -> new ArrayList<>()).add(form);
      open |= computed;
      if (outer != null) {
        outer.forms.put(name, form);
      }
      return form;
    }
    boolean bound = element.attribute("ngModel") != null;
    if (bound) {
      element.attributes().forEach(this::learnKeys);
    }
    if (outer != null && !name.isEmpty()) {
      (bound ? outer.controls : outer.unbound).add(name);
    }
    return outer;
  }

  /** Notes that a form may have controls that cannot be seen from here. */
  void mayHaveMore(@Nullable Form form) {
    if (form != null) {
      form.open = true;
    }
  }

  /** Keeps a path for {@link #judge}, if it may lead to a form's or a control's state. */
  void mention(Expression.Mention mention, Excerpt excerpt, Surroundings around) {
    String path = CallCheck.plain(mention.name());
    if (path.contains(".$") && !around.locals().containsKey(CallCheck.steps(path).get(0))) {
      references.add(new Reference(path, excerpt, mention.offset()));
    }
  }

  void judge() {
    references.forEach(this::judge);
    messages.forEach(message -> judgeKey(message.path, message));
  }

  private void judge(Reference reference) {
    int split = reference.path.indexOf(".$");
    String owner = reference.path.substring(0, split);
    String state = reference.path.substring(split + 1);
    List<String> steps = CallCheck.steps(state);
    if (!MEMBERS.contains(steps.get(0))) {
      if (formNameIn(owner, byName.keySet()).isPresent()) {
        Suggestions.hint(steps.get(0), MEMBERS)
            .map(hint -> "forms and controls have no \"" + steps.get(0) + "\"" + hint)
            .ifPresent(message -> findings.warn("no-property", reference.place(), message));
      }
      return;
    }
    if (state.startsWith("$error.")) {
      judgeKey(steps.get(1), reference);
    }
    if (!owner.contains("[]")) {
      formNameIn(owner, byName.keySet())
          .ifPresentOrElse(
              name -> judgeControl(name, byName.getOrDefault(name, List.of()), owner, reference),
              () -> missingForm(owner, reference));
    }
  }

  /** Several forms may share a name, each in a scope of its own. */
  private void judgeControl(String name, List<Form> forms, String path, Reference reference) {
    if (path.equals(name)) {
      return;
    }
    String rest = path.substring(name.length() + 1);
    for (Form form : forms) {
      if (form.controls.contains(rest)) {
        return;
      }
      Optional<String> inner = formNameIn(rest, form.forms.keySet());
      if (inner.isPresent()) {
        Form nested = Objects.requireNonNull(form.forms.get(inner.get()));
        judgeControl(inner.get(), List.of(nested), rest, reference);
        return;
      }
    }
    Optional<String> hint =
        forms.stream().anyMatch(form -> form.unbound.contains(rest))
            ? Optional.of("; the element of that name has no ng-model")
            : Suggestions.hint(
                rest, forms.stream().flatMap(form -> form.controls.stream()).toList());
    if (hint.isPresent() || forms.stream().noneMatch(form -> form.open)) {
      String message = "the form \"%s\" has no control \"%s\"".formatted(name, rest);
      findings.warn("no-control", reference.place(), message + hint.orElse(""));
    }
  }

  private void missingForm(String owner, Reference reference) {
    List<String> steps = CallCheck.steps(owner);
    // The form's name is all of the path, or all but a control's name.
    String name = steps.size() == 1 ? owner : owner.substring(0, owner.lastIndexOf('.'));
    for (String candidate : List.of(name, owner)) {
      Optional<String> hint = Suggestions.hint(candidate, byName.keySet());
      if (hint.isPresent()) {
        findings.warn("no-form", reference.place(), "no form \"" + candidate + "\"" + hint.get());
        return;
      }
    }
    if (!open && !owner.startsWith("$") && !modelNames.contains(steps.get(0))) {
      String hint =
          byName.size() == 1 && !byName.containsKey("")
              ? Suggestions.asking(byName.keySet().iterator().next())
              : "";
      findings.warn("no-form", reference.place(), "no form \"" + name + "\"" + hint);
    }
  }

  /** Any code can set a key of its own, so only a near miss is worth a word. */
  private void judgeKey(String key, Reference reference) {
    if (!errorKeys.contains(key) && !ownKeys.contains(key)) {
      Suggestions.hint(key, errorKeys)
          .map(hint -> "no rule sets the error \"" + key + "\"" + hint)
          .ifPresent(message -> findings.warn("no-error-key", reference.place(), message));
    }
  }

  private void learnKeys(MarkupAttribute attribute) {
    ownKeys.add(attribute.key());
    if (attribute.key().startsWith("uiValidate")) {
      WORD.matcher(attribute.value()).results().forEach(word -> ownKeys.add(word.group()));
    }
  }

  /** Returns the longest start of a path that is one of the names, which may hold dots. */
  private static Optional<String> formNameIn(String path, Set<String> names) {
    for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
      if (names.contains(path.substring(0, end))) {
        return Optional.of(path.substring(0, end));
      }
    }
    return Optional.empty();
  }
}
