package dev.formwork.runtime.internal.osgi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.formwork.rule.Rule;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.container.ModuleState;
import dev.formwork.runtime.internal.container.Modules;
import dev.formwork.runtime.internal.container.Readiness;
import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.registry.PluginDescription;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.runtime.spi.FormSource;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleWiring;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ExtenderTest {
  private record Source(String name, List<FormDefinition> forms) implements FormSource {}

  private Container container;
  private PluginRegistry registry;
  private StringBuffer log;

  @BeforeMethod
  void start() throws Exception {
    container = new Container();
    registry = container.service(PluginRegistry.class);
    log = new StringBuffer();
  }

  @AfterMethod
  void stop() throws Exception {
    container.close();
  }

  private ServiceRegistration<Appendable> offerLog() {
    return container.context.registerService(Appendable.class, log, null);
  }

  private ModuleState stateOf(Bundle bundle) {
    return container.service(Modules.class).stateOf(bundle.getBundleId());
  }

  private List<String> pluginNames() {
    return registry.describe().stream().map(PluginDescription::name).toList();
  }

  @Test
  public void registersEachBoundPluginOnceWhileItsBundleIsActive() throws Exception {
    Bundle bundle = container.start("Rules");
    assertThat(stateOf(bundle)).isEqualTo(new ModuleState.Started());
    assertThat(pluginNames()).containsExactlyInAnyOrder("injected", "member", "listed");
    assertThat(container.context.getServiceReferences(Rule.class, null)).hasSize(3);
    assertThat(registry.describe().get(0).origin()).hasToString("sample.Rules 1.0.0");
    bundle.stop();
    assertThat(stateOf(bundle)).isEqualTo(new ModuleState.Absent());
    assertThat(pluginNames()).isEmpty();
    assertThat(registry.plugins().wasOffered("member")).isTrue();
  }

  @Test
  public void ranksPluginsByTheirBundlesHeader() throws Exception {
    container.start("Rules");
    container.install("Rules", 7).start();
    assertThat(registry.describe().get(0).origin().version()).isEqualTo("1.0.7");
  }

  @Test
  public void takesAPlainServiceAsAPluginAndFollowsItsRanking() {
    Forms forms = container.service(Forms.class);
    container.context.registerService(FormSource.class, source("First"), null);
    ServiceRegistration<FormSource> second =
        container.context.registerService(FormSource.class, source("Second"), null);
    assertThat(forms.list().get(0).title()).isEqualTo("First");
    second.setProperties(FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1)));
    assertThat(forms.list().get(0).title()).isEqualTo("Second");
  }

  @Test
  public void ignoresAPluginWithoutAName() {
    container.context.registerService(FormSource.class, new Source(null, List.of()), null);
    container.context.registerService(FormSource.class, source("Fine"), null);
    assertThat(pluginNames()).containsExactly("Fine");
  }

  @Test
  public void runsAModuleInOrderWheneverItsServicesAreThere() throws Exception {
    Bundle bundle = container.start("Serving");
    assertThat(stateOf(bundle)).isEqualTo(new ModuleState.Waiting(List.of("java.lang.Appendable")));
    ServiceRegistration<Appendable> registration = offerLog();
    assertThat(log).hasToString("+db+server");
    assertThat(container.context.getServiceReference(Executor.class)).isNotNull();
    registration.unregister();
    assertThat(log).hasToString("+db+server-server-db");
    assertThat(container.context.getServiceReference(Executor.class)).isNull();
    offerLog();
    assertThat(stateOf(bundle)).isEqualTo(new ModuleState.Started());
    assertThat(log).hasToString("+db+server-server-db+db+server");
  }

  @Test
  public void letsDynamicServicesComeAndGoUnderARunningModule() throws Exception {
    offerLog();
    container.start("Optional");
    Runnable count = container.service(Runnable.class);
    count.run();
    Bundle server = container.start("Serving");
    count.run();
    server.stop();
    count.run();
    assertThat(log).hasToString("0+db+server1-server-db0");
    assertThat(container.service(Runnable.class)).isSameAs(count);
  }

  @Test
  public void undoesAFailedStart() throws Exception {
    offerLog();
    Bundle bundle = container.start("FailingToStart");
    assertThat(stateOf(bundle)).isEqualTo(new ModuleState.Failed("Port 8080 is in use."));
    assertThat(log).hasToString("+db-db");
    assertThat(registry.plugins().wasOffered("never")).isFalse();
  }

  @DataProvider
  Object[][] failures() {
    return new Object[][] {
      {"FailingToConfigure", "no licence key"},
      {"Miswired", "No injectable constructor for type .*Named.*Samples.java:\\d+.*"},
      {"Missing", "Formwork-Module names .*Missing, which is not in the bundle"},
      {"Named", "Formwork-Module names .*Named, which is not a com.google.inject.Module.*"},
    };
  }

  @Test(dataProvider = "failures")
  public void saysInOneLineWhyAModuleFailed(String module, String reason) throws Exception {
    assertThat(stateOf(container.start(module)))
        .isInstanceOfSatisfying(
            ModuleState.Failed.class, failed -> assertThat(failed.reason()).matches(reason));
  }

  @Test
  public void aModuleThatHangsHoldsUpNothingElseAndLeavesNothingBehind() throws Exception {
    Semaphore gate = new Semaphore(0);
    container.context.registerService(Runnable.class, gate::acquireUninterruptibly, null);
    Bundle slow = container.install("Slow", 0);
    FutureTask<Boolean> starting =
        new FutureTask<>(
            () -> {
              slow.start();
              return true;
            });
    new Thread(starting).start();
    await().atMost(Duration.ofMinutes(1)).until(gate::hasQueuedThreads);
    assertThat(stateOf(slow)).isEqualTo(new ModuleState.Starting());
    container.start("Rules");
    slow.uninstall();
    gate.release();
    starting.get(1, TimeUnit.MINUTES);
    assertThat(pluginNames()).contains("member").doesNotContain("slow");
  }

  @Test
  public void keepsNoClassLoaderOfABundleThatHasGone() throws Exception {
    offerLog();
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    for (String module : List.of("Rules", "Serving", "FailingToStart", "Miswired")) {
      loaders.add(uninstall(container.start(module).getBundleId()));
    }
    awaitCollection(loaders);
  }

  @Test
  public void anOpenFormFailsClosedWithoutABundleAndLetsGoOfIt() throws Exception {
    long rules = container.start("Rules").getBundleId();
    container
        .service(FormCatalogue.class)
        .deploy(
            FormDefinition.of("form", "<form fw-store=false><input ng-model=a member></form>")
                .withModel("{\"a\": \"x\"}"));
    OpenForm form =
        container.service(Forms.class).open("form", Visitor.anonymous(Locale.US, ZoneOffset.UTC));
    assertThat(outcomeOf(form)).isEqualTo(new SubmitOutcome.Handled());
    WeakReference<ClassLoader> loader = uninstall(rules);
    assertThat(outcomeOf(form)).isInstanceOf(SubmitOutcome.Unchecked.class);
    awaitCollection(List.of(loader));
    container.start("Rules");
    assertThat(outcomeOf(form)).isEqualTo(new SubmitOutcome.Handled());
  }

  @Test
  public void isReadyWithAStoreOnceDeployHasBeenRead() {
    Readiness readiness = container.service(Readiness.class);
    assertThat(readiness.waitingFor()).hasSize(2);
    readiness.markDeployed();
    assertThat(readiness.waitingFor()).containsExactly("the store is not open");
    Object store =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {WritableSubmissionStore.class},
            (p, m, a) -> null);
    ServiceRegistration<?> open =
        container.context.registerService(WritableSubmissionStore.class.getName(), store, null);
    assertThat(readiness.isReady()).isTrue();
    open.unregister();
    assertThat(readiness.isReady()).isFalse();
  }

  /** Goes by id, because a {@code Bundle} in a local variable would itself keep the loader. */
  private WeakReference<ClassLoader> uninstall(long id) throws Exception {
    Bundle bundle = container.context.getBundle(id);
    var loader = new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
    bundle.uninstall();
    return loader;
  }

  private static SubmitOutcome outcomeOf(OpenForm form) throws Exception {
    return form.submit().toCompletableFuture().get(1, TimeUnit.MINUTES);
  }

  private static void awaitCollection(List<WeakReference<ClassLoader>> loaders) {
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () -> {
              System.gc();
              assertThat(loaders).extracting(WeakReference::get).containsOnlyNulls();
            });
  }

  private static FormSource source(String title) {
    return new Source(title, List.of(FormDefinition.of("form", "<h1>" + title + "</h1>")));
  }
}
