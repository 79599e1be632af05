package dev.formwork.container;

import dev.formwork.deployer.testing.TestBundle;
import dev.formwork.form.Verdict;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import java.util.Map;

/** A rule that Declarative Services runs, inside the container under test. */
public final class Declared implements Rule {
  /** Fails if the component's description or its configuration says so. */
  public void activate(Map<String, Object> properties) {
    if (!"".equals(properties.get("complaint"))) {
      throw new IllegalStateException(String.valueOf(properties.get("complaint")));
    }
  }

  @Override
  public String name() {
    return "declared";
  }

  @Override
  public Verdict check(Input input) {
    return Verdict.of(input.text().startsWith("d"));
  }

  static byte[] jar(String version, String complaint) {
    String description =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="example">
          <implementation class="dev.formwork.container.Declared"/>
          <property name="complaint" value="%s"/>
          <service><provide interface="dev.formwork.rule.Rule"/></service>
        </scr:component>
        """;
    return TestBundle.named("com.example.declared", version)
        .with(Declared.class)
        .imports("dev.formwork.form", "dev.formwork.plugin", "dev.formwork.rule")
        .header("Service-Component", "OSGI-INF/rule.xml")
        .resource("OSGI-INF/rule.xml", description.formatted(complaint))
        .toBytes();
  }
}
