package dev.formwork.web.internal.admin.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.Test;

public class ExpositionTest {
  @Test
  public void labelsStayText() {
    var out = new Exposition();

    out.counter("n_total", "Things.").sample(2, "form", "a\"b\\c\nd", "outcome", "stored");

    assertThat(out.toString().lines())
        .containsExactly(
            "# HELP n_total Things.",
            "# TYPE n_total counter",
            "n_total{form=\"a\\\"b\\\\c\\nd\",outcome=\"stored\"} 2");
  }
}
