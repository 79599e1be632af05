package dev.formwork.runtime.internal.catalogue;

import dev.formwork.check.Checker;
import dev.formwork.check.ModelFile;
import dev.formwork.check.SourceFile;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Problem;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.internal.hash.Sha256;
import dev.formwork.template.Template;
import dev.formwork.template.TemplateException;
import dev.formwork.value.Json;
import dev.formwork.value.ModelObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** One version of a form, compiled once and shared by all its open copies. */
public final class CompiledForm {
  /** The code of the failure to read an included file after the form's bundle has gone. */
  public static final String SOURCE_GONE = "nosource";

  private static final Pattern HEADING =
      Pattern.compile(
          "<(title|h1)\\b[^<>]*>(.{1,500}?)</\\1", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
  private static final int VERSION_DIGITS = 12;

  private final FormSummary summary;
  private final Template template;
  private final String model;
  private final List<String> requiredRules;
  private final boolean refusesStoring;
  private volatile Function<String, Optional<String>> files;

  private CompiledForm(
      FormDefinition definition, String model, Template compiled, List<Problem> warnings) {
    this.summary =
        new FormSummary(
            definition.name(),
            titleOf(definition),
            versionOf(definition),
            warnings,
            FormAttributes.restrictionIn(definition.template()));
    this.model = model;
    this.requiredRules = FormAttributes.rulesRequiredIn(definition.template());
    this.refusesStoring = FormAttributes.refusesStoringIn(definition.template());
    this.files = definition.files();
    this.template =
        compiled.withIncludes(
            path -> files.apply(path).map(html -> FormAttributes.checkInclude(path, html)));
  }

  /** Compiles a form, or says all that is wrong with its template and its model. */
  static CompiledForm of(FormDefinition definition, Plugins plugins) throws FormRefusedException {
    String model = definition.model().isBlank() ? "{}" : definition.model();
    List<Problem> modelProblems =
        ModelFile.problems(new SourceFile(definition.name() + ".json", model));
    List<Problem> problems = new ArrayList<>();
    try {
      Template template =
          Template.compile(
              definition.name() + ".html", definition.template() + styleOf(definition));
      if (modelProblems.isEmpty()) {
        return new CompiledForm(definition, model, template, check(definition, plugins));
      }
    } catch (TemplateException e) {
      problems.addAll(e.problems());
    }
    problems.addAll(modelProblems);
    throw new FormRefusedException(problems);
  }

  /**
   * The stylesheet {@code NAME.css}, if there is one, as an element to follow the template. It is
   * thereby swapped together with the template, and moves none of its lines.
   */
  private static String styleOf(FormDefinition definition) {
    return definition
        .files()
        .apply(definition.name() + ".css")
        .map(css -> "<style ng-non-bindable>" + css.replace("</", "<\\/") + "</style>")
        .orElse("");
  }

  /** What adapters are told about it. */
  public FormSummary summary() {
    return summary;
  }

  /** The compiled template. */
  public Template template() {
    return template;
  }

  /** The rules that its own file names in {@code fw-requires}. */
  public List<String> requiredRules() {
    return requiredRules;
  }

  /** The same plugins, under which the rules that it requires fail closed. */
  public Plugins pluginsFrom(Plugins plugins) {
    return requiredRules.stream().allMatch(plugins::wasOffered)
        ? plugins
        : plugins.remembering(requiredRules);
  }

  /** Whether its own file says {@code fw-store="false"} anywhere, rendered or not. */
  public boolean refusesStoring() {
    return refusesStoring;
  }

  /** A fresh copy of the initial model. */
  public ModelObject newModel() {
    return (ModelObject) Objects.requireNonNull(Json.parse(model));
  }

  /** Lets go of the bundle that gave this form, which copies still open must not keep alive. */
  void forgetSource() {
    files =
        path -> {
          throw new FormworkException(SOURCE_GONE, "the bundle that held " + path + " has gone");
        };
  }

  /** What {@code formwork check} would say. A plugin that is missing now may yet be deployed. */
  private static List<Problem> check(FormDefinition definition, Plugins plugins) {
    return Checker.of(plugins)
        .withIncludes(
            path -> definition.files().apply(path).map(html -> new SourceFile(path, html)))
        .check(new SourceFile(definition.name() + ".html", definition.template()))
        .problems();
  }

  private static String titleOf(FormDefinition definition) {
    Matcher heading = HEADING.matcher(definition.template());
    String text = heading.find() ? Jsoup.parseBodyFragment(heading.group(2)).text() : "";
    if (!text.isBlank() && !text.contains("{{")) {
      return text;
    }
    String words = Names.kebabCase(definition.name()).replaceAll("[-_]+", " ").strip();
    return words.isEmpty()
        ? definition.name()
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private static String versionOf(FormDefinition definition) {
    return Sha256.of(definition.template() + '\0' + definition.model())
        .substring(0, VERSION_DIGITS);
  }
}
