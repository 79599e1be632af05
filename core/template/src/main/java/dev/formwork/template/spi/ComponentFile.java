package dev.formwork.template.spi;

import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.scope.Digest;
import dev.formwork.template.internal.markup.BindingNotation;
import dev.formwork.value.ModelObject;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;

/** Reads the {@code <fw-component>} tag with which a component's file may begin. */
final class ComponentFile {
  private static final Pattern OPENING = Pattern.compile("(?i)<fw-component(?=[\\s/>])");
  private static final Pattern TAG =
      Pattern.compile("(?i)<fw-component(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>");
  private static final Pattern PREAMBLE = Pattern.compile("(?s)\\s*+(?:<!--.*?-->\\s*+)*+");

  private ComponentFile() {}

  static ComponentDefinition parse(String file, String html) {
    Matcher preamble = PREAMBLE.matcher(html);
    int first = preamble.lookingAt() ? preamble.end() : 0;
    Matcher opening = OPENING.matcher(html);
    if (!opening.find(first)) {
      return ComponentDefinition.of(html);
    }
    String before = html.substring(0, opening.start());
    try {
      Matcher tag = TAG.matcher(html).region(first, html.length());
      if (!tag.lookingAt()) {
        throw wrong("it must be the first tag, with its quotes closed");
      }
      // A comment of the same shape keeps the lines and columns of all that follows. An end tag
      // may stay, since HTML ignores one that closes nothing.
      String blank = tag.group().substring("<!--".length()).replaceAll("[^\n]", " ");
      String comment = "<!--" + blank.replaceFirst("(?: {3})?\\z", "") + "-->";
      ComponentDefinition definition =
          ComponentDefinition.of(before + comment + html.substring(tag.end()));
      for (Attribute each : Jsoup.parseBodyFragment(tag.group()).body().child(0).attributes()) {
        definition = declare(definition, each.getKey(), each.getValue().strip());
      }
      return definition;
    } catch (FormworkException failure) {
      Location place = new Location(file, 1, 1).after(before);
      String message = "in <fw-component>: " + failure.getMessage();
      throw new FormworkException(
          failure.code(), Problem.error(failure.code(), place, message).toString(), failure);
    }
  }

  private static ComponentDefinition declare(ComponentDefinition base, String name, String text) {
    return switch (name) {
      case "bindings" -> withEach(base, name, text, ComponentFile::withBinding);
      case "require" -> withEach(base, name, text, ComponentDefinition::withRequired);
      case "controller-as" -> base.withControllerAs(text);
      case "transclude" ->
          switch (text) {
            case "", "true" -> base.withTransclusion();
            case "false" -> base;
            default -> withEach(base, name, text, ComponentDefinition::withSlot);
          };
      default ->
          throw wrong("\"" + name + "\" is not bindings, require, transclude or controller-as");
    };
  }

  private static ComponentDefinition withBinding(
      ComponentDefinition base, String property, String binding) {
    if (BindingNotation.parse(property, binding).isEmpty()) {
      throw wrong(BindingNotation.complaint(property, binding));
    }
    return base.withBinding(property, binding);
  }

  private static ComponentDefinition withEach(
      ComponentDefinition base, String name, String text, Addition addition) {
    if (!(Digest.create().root().eval(text) instanceof ModelObject entries)) {
      throw wrong(name + " takes an object in braces, not \"" + text + "\"");
    }
    ComponentDefinition definition = base;
    for (String key : entries.keys()) {
      if (!(entries.get(key) instanceof String value)) {
        throw wrong("the value of \"" + key + "\" in " + name + " must be text in quotes");
      }
      definition = addition.add(definition, key, value);
    }
    return definition;
  }

  private static FormworkException wrong(String message) {
    return new FormworkException("component", message);
  }

  private interface Addition {
    ComponentDefinition add(ComponentDefinition base, String key, String value);
  }
}
