package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.testing.TestBundle;
import dev.formwork.form.FormController;
import dev.formwork.scope.Digest;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** The distribution's bundles in an empty Eclipse Equinox: no launcher, home or Config Admin. */
public class EquinoxIT {
  private Scratch storage;
  private Framework equinox;

  @BeforeMethod
  void start() throws BundleException {
    storage = new Scratch();
    equinox =
        new EquinoxFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    storage.root().toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    "org.slf4j;org.slf4j.event;org.slf4j.spi;version=2.0.0"));
    equinox.start();
  }

  @AfterMethod(alwaysRun = true)
  void stop() throws BundleException, InterruptedException {
    equinox.stop();
    equinox.waitForStop(Run.PATIENCE.toMillis());
    storage.close();
  }

  @Test
  @SuppressWarnings("unchecked")
  public void theEngineResolvesAloneAndChecksAField() throws Exception {
    Bundle engine = install(jarsWhoseNames("formwork-engine-.*").get(0));
    engine.start();
    Bundle user =
        start(
            TestBundle.named("com.example.nickname", "1.0.0")
                .with(Nickname.class)
                .imports("dev.formwork.form", "dev.formwork.scope")
                .toBytes());

    var errors =
        (Function<String, List<String>>)
            user.loadClass(Nickname.class.getName()).getConstructor().newInstance();

    assertThat(FrameworkUtil.getBundle(user.loadClass(Digest.class.getName()))).isSameAs(engine);
    assertThat(errors.apply("Bartholomew")).containsExactly("short");
    assertThat(errors.apply("Bart")).isEmpty();
  }

  @Test
  public void theBundlesOfTheFeaturesValidateAForm() throws Exception {
    assertThat(FeaturesFile.bundles()).allSatisfy(jar -> assertThat(jar).exists());
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jarsWhoseNames("(?!formwork-store|HikariCP|sqlite|postgresql).*")) {
      bundles.add(install(jar));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }

    BundleContext context = start(Transfers.tellerBundle()).getBundleContext();
    Object teller = context.getService(context.getServiceReference(Teller.class.getName()));
    var validate = teller.getClass().getMethod("validate", String.class, String.class);

    Transfers.checkRulesAndMessages(
        (language, json) -> (String) validate.invoke(teller, language, json));
  }

  private static List<Path> jarsWhoseNames(String pattern) throws Exception {
    return FeaturesFile.bundles().stream()
        .filter(jar -> jar.getFileName().toString().matches(pattern))
        .toList();
  }

  private Bundle install(Path jar) throws BundleException {
    return equinox.getBundleContext().installBundle(jar.toUri().toString());
  }

  private Bundle start(byte[] jar) throws BundleException {
    Bundle bundle = equinox.getBundleContext().installBundle("own", new ByteArrayInputStream(jar));
    bundle.start();
    return bundle;
  }

  /** Runs in a bundle, and gives the errors of a nickname. */
  public static final class Nickname implements Function<String, List<String>> {
    @Override
    public List<String> apply(String text) {
      try (Digest digest = Digest.create()) {
        FormController form = new FormController(digest.root(), "signup");
        form.field("nickname", "user.nickname")
            .rule("short", String.class, name -> name.length() <= 10)
            .setViewValue(text);
        return form.errors();
      }
    }
  }
}
