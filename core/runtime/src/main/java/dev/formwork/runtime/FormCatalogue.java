package dev.formwork.runtime;

import dev.formwork.problem.Problem;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service through which forms are added, replaced and removed. Safe on any thread.
 *
 * <pre>{@code
 * FormSummary form = catalogue.deploy(FormDefinition.of("sign-up", html));
 * form.warnings().forEach(System.err::println);
 * }</pre>
 */
@ProviderType
public interface FormCatalogue {
  /**
   * Compiles a form and serves it in place of any earlier version. Copies that are open move to the
   * new version and keep their input.
   *
   * @return the form, with its warnings
   * @throws FormRefusedException if it has errors. Nothing has changed then: the earlier version
   *     keeps running.
   */
  FormSummary deploy(FormDefinition definition) throws FormRefusedException;

  /** Stops offering a deployed form. Copies that are open can still be finished. */
  void undeploy(String name);

  /** The problems of each form whose latest version was refused, by the form's name. */
  Map<String, List<Problem>> refusals();
}
