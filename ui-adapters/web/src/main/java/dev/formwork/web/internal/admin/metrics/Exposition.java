package dev.formwork.web.internal.admin.metrics;

import java.util.Map;
import java.util.TreeMap;

/** Builds a document in Prometheus's text format, one family of samples after another. */
final class Exposition {
  private final StringBuilder text = new StringBuilder();
  private String family = "";

  Exposition gauge(String name, String help) {
    return begin(name, "gauge", help);
  }

  Exposition counter(String name, String help) {
    return begin(name, "counter", help);
  }

  /** Adds to the family that was begun last. Labels come as name, value, name, value. */
  void sample(Number value, String... labels) {
    text.append(family);
    for (int i = 0; i < labels.length; i += 2) {
      String label = labels[i + 1].replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
      text.append(i == 0 ? '{' : ',').append(labels[i]).append("=\"").append(label).append('"');
    }
    text.append(labels.length == 0 ? " " : "} ").append(value).append('\n');
  }

  void samples(String label, Map<String, Long> values) {
    new TreeMap<>(values).forEach((name, value) -> sample(value, label, name));
  }

  private Exposition begin(String name, String type, String help) {
    family = name;
    text.append("# HELP %s %s".formatted(name, help)).append('\n');
    text.append("# TYPE %s %s".formatted(name, type)).append('\n');
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
