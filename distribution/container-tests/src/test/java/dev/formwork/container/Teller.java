package dev.formwork.container;

import static java.util.stream.Collectors.joining;

import com.google.inject.AbstractModule;
import dev.formwork.bean.BeanRules;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.runtime.Assessment;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.Visitor;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Min;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * The code of a bundle that uses Formwork in somebody else's framework. Its form has a rule from
 * each rule bundle, and its public methods are console commands.
 */
public final class Teller {
  private static final String TEMPLATE =
      """
      <form name="transfer">
        <input name="payee" ng-model="payee" required>
        <input name="account" ng-model="account" iban>
        <input name="pin" ng-model="pin" digits="4">
        <input name="amount" ng-model="amount" type="number">
        <input name="reference" ng-model="reference" remote="references">
      </form>
      """;

  record Transfer(@Min(1) Integer amount) {}

  /** The bundle's module. */
  public static final class Wiring extends AbstractModule {
    @Override
    protected void configure() {
      bind(FieldPlugin.class).toInstance(BeanRules.forForm("transfer", Transfer.class));
      bind(Teller.class).asEagerSingleton();
    }
  }

  private final Forms forms;

  @Inject
  Teller(BundleContext context, FormCatalogue catalogue, Forms forms) throws FormRefusedException {
    this.forms = forms;
    catalogue.deploy(FormDefinition.of("transfer", TEMPLATE));
    String[] commands = {"validate", "submit"};
    context.registerService(
        Teller.class,
        this,
        FrameworkUtil.asDictionary(
            Map.of("osgi.command.scope", "teller", "osgi.command.function", commands)));
  }

  public String validate(String language, String json) {
    Assessment assessment =
        forms
            .documents()
            .validate("transfer", json, visitor(language))
            .toCompletableFuture()
            .join();
    return assessment.errors().stream()
        .map(error -> error.rule() + ": " + error.message())
        .collect(joining("\n", "valid: " + assessment.isValid() + "\n", ""));
  }

  public String submit(String json) {
    return String.valueOf(
        forms
            .documents()
            .submit("transfer", json, visitor("en"), null)
            .toCompletableFuture()
            .join()
            .outcome());
  }

  private static Visitor visitor(String language) {
    return Visitor.anonymous(Locale.forLanguageTag(language), ZoneOffset.UTC);
  }
}
