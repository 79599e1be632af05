package dev.formwork.deployer.internal.bundle;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.formwork.deployer.internal.TemporaryHome;
import dev.formwork.deployer.internal.folder.Changes;
import dev.formwork.deployer.testing.TestBundle;
import dev.formwork.runtime.internal.container.ModuleState;
import dev.formwork.runtime.internal.container.PluginSwitch;
import dev.formwork.runtime.module.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/**
 * A bundle deployer in a real Felix, told of changes by the test. The registry is a recorder, and a
 * bundle's headers say how its Guice module is doing.
 */
final class FelixHome implements PluginSwitch {
  static final String MODULE_FAILS = "Module-Fails";
  static final String MODULE_AWAITS = "Module-Awaits";

  final TemporaryHome home = new TemporaryHome();

  /** Each step of the registry, as "[incoming] for [outgoing]". */
  final List<String> switches = new ArrayList<>();

  private final Set<Long> held = new HashSet<>();
  private Framework felix;
  private BundleDeployer deployer;

  FelixHome() throws IOException, BundleException {
    startFelix();
    startDeployer(60);
  }

  private void startFelix() throws BundleException {
    felix =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    "org.osgi.framework.storage", home.home().data().resolve("felix").toString(),
                    "org.osgi.framework.bsnversion", "multiple",
                    "felix.bootdelegation.implicit", "false",
                    "felix.service.urlhandlers", "false",
                    "felix.log.level", "0"));
    felix.start();
  }

  /** Puts a new deployer in place of the old, in the same framework. */
  void startDeployer(int timeLimitSeconds) {
    if (deployer != null) {
      deployer.close();
    }
    Settings settings = key -> Optional.of(Integer.toString(timeLimitSeconds));
    var container = new BundleOperations(context(), this, this::moduleOf, settings, home.journal());
    deployer =
        new BundleDeployer(home.home(), new RunningJars(container, home.journal()), home.journal());
    deployer.open();
    deployer.found(home.files(".jar"));
  }

  void restart() throws BundleException, InterruptedException {
    stopFelix();
    startFelix();
    startDeployer(60);
  }

  void close() throws BundleException, InterruptedException, IOException {
    stopFelix();
    home.close();
  }

  private void stopFelix() throws BundleException, InterruptedException {
    deployer.close();
    deployer = null;
    felix.stop();
    felix.waitForStop(60_000);
  }

  void drop(String file, TestBundle bundle) throws IOException {
    drop(file, bundle.toBytes());
  }

  void drop(String file, byte[] content) throws IOException {
    Files.write(home.file(file), content);
    deployer.changed(new Changes(Set.of(file), Set.of()));
  }

  void remove(String file) throws IOException {
    Files.delete(home.file(file));
    deployer.changed(new Changes(Set.of(), Set.of(file)));
  }

  /** What the journal has heard since the last call; the switches are forgotten with it. */
  List<String> news() {
    switches.clear();
    return home.news();
  }

  BundleContext context() {
    return felix.getBundleContext();
  }

  List<Bundle> bundles() {
    return Arrays.stream(context().getBundles()).filter(bundle -> !bundle.equals(felix)).toList();
  }

  /** Every installed bundle by name and version, marked unless it is active and in force. */
  List<String> installed() {
    return bundles().stream().map(this::describe).toList();
  }

  private String describe(Bundle bundle) {
    return bundle.getSymbolicName()
        + " "
        + bundle.getVersion().getMajor()
        + (bundle.getState() == Bundle.ACTIVE ? "" : " inactive")
        + (held.contains(bundle.getBundleId()) ? " held" : "");
  }

  private ModuleState moduleOf(long id) {
    String failure = context().getBundle(id).getHeaders().get(MODULE_FAILS);
    String awaited = context().getBundle(id).getHeaders().get(MODULE_AWAITS);
    if (awaited != null && bundles().stream().noneMatch(b -> b.getSymbolicName().equals(awaited))) {
      return new ModuleState.Waiting(List.of(awaited));
    }
    return failure == null ? new ModuleState.Started() : new ModuleState.Failed(failure);
  }

  @Override
  public void hold(long bundleId) {
    held.add(bundleId);
  }

  @Override
  public CompletionStage<Void> switchOver(Collection<Long> incoming, Collection<Long> outgoing) {
    switches.add(describe(incoming) + " for " + describe(outgoing));
    held.removeAll(incoming);
    held.addAll(outgoing);
    return completedFuture(null);
  }

  private List<String> describe(Collection<Long> ids) {
    return ids.stream().map(id -> describe(context().getBundle(id))).toList();
  }
}
