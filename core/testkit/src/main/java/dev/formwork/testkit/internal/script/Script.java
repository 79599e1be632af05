package dev.formwork.testkit.internal.script;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario asks to have played and watched.
 *
 * @param file what messages call the template
 * @param model still in the file's notation
 * @param observe null when snapshots are to have no {@code values}
 * @param probes null when snapshots are to have no {@code attributes}
 */
public record Script(
    String file,
    String template,
    Map<String, @Nullable Object> model,
    @Nullable List<String> observe,
    @Nullable List<Probe> probes,
    List<Step> steps) {

  /** Reads and checks a scenario. */
  public static Script read(Entry scenario) {
    Entry observe = scenario.get("observe");
    Entry attributes = scenario.get("attributes");
    return new Script(
        scenario.get("form").textOr("template"),
        scenario.get("template").textOr(""),
        scenario.get("model").<@Nullable Object>members(Entry::value),
        observe.isPresent() ? observe.items(Entry::text) : null,
        attributes.isPresent() ? attributes.items(Probe::read) : null,
        scenario.get("steps").items(Step::read));
  }

  /** An attribute of the first element that matches a selector. */
  public record Probe(String selector, String attribute) {
    static Probe read(Entry entry) {
      String text = entry.text();
      int at = text.lastIndexOf('@');
      if (at < 1) {
        throw entry.mustBe("selector@attribute");
      }
      return new Probe(text.substring(0, at), text.substring(at + 1));
    }

    @Override
    public String toString() {
      return selector + "@" + attribute;
    }
  }
}
