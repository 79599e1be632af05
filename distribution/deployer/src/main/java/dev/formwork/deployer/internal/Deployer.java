package dev.formwork.deployer.internal;

import dev.formwork.deployer.internal.bundle.BundleDeployer;
import dev.formwork.deployer.internal.folder.FolderWatch;
import dev.formwork.deployer.internal.form.ComponentDeployer;
import dev.formwork.deployer.internal.form.FormDeployer;
import dev.formwork.deployer.internal.message.MessageDeployer;
import dev.formwork.runtime.internal.container.Readiness;
import dev.formwork.runtime.module.Home;
import dev.formwork.runtime.module.Startable;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;

/**
 * Keeps what runs in step with {@code deploy/}.
 *
 * <p>The folder is a wish, not the truth: a file in it may be half written, or broken, or need
 * another that has not come yet. So nothing runs from it. A file is read once it has stopped
 * changing, the copy is tried beside whatever it would replace, and only a copy that works takes
 * over. That copy is then kept under {@code data/deployed/}, which is how the last good version
 * comes back after a restart, however broken the file has become. Removing the file is the one way
 * to stop what it started.
 *
 * <p>There are four kinds of file, each with a {@link FolderWatch} on a thread of its own, and so
 * with no locks. {@link FormDeployer} and {@link ComponentDeployer} have the easy job, since
 * compiling a template has no effects. {@link BundleDeployer} runs other people's code, which can
 * throw or hang; while it waits out such a bundle, forms still deploy.
 *
 * <p>At start the watches take turns: bundles, components, messages, forms, then readiness. A form
 * that was served before its rules were in force could accept what they would refuse. Later, a form
 * that is copied in together with a bundle or component gives that a moment to go first.
 */
final class Deployer implements Startable {
  private final Home home;
  private final Readiness readiness;
  private final BundleDeployer bundleDeployer;
  private final FolderWatch bundles;
  private final FolderWatch components;
  private final FolderWatch messages;
  private final FolderWatch forms;

  @Inject
  Deployer(
      Home home,
      Readiness readiness,
      BundleDeployer bundleDeployer,
      ComponentDeployer componentDeployer,
      MessageDeployer messageDeployer,
      FormDeployer formDeployer) {
    this.home = home;
    this.readiness = readiness;
    this.bundleDeployer = bundleDeployer;
    bundles = new FolderWatch("formwork-deploy-bundles", home.deploy(), bundleDeployer);
    components = new FolderWatch("formwork-deploy-components", home.deploy(), componentDeployer);
    messages = new FolderWatch("formwork-deploy-messages", home.deploy(), messageDeployer);
    forms =
        new FolderWatch("formwork-deploy-forms", home.deploy(), formDeployer, bundles, components);
  }

  @Override
  public void start() throws IOException {
    Files.createDirectories(home.deploy());
    if (!Files.isReadable(home.deploy())) {
      throw new IOException("Cannot read " + home.deploy() + ": permission denied.");
    }
    bundleDeployer.open();
    bundles.start(
        () -> components.start(() -> messages.start(() -> forms.start(readiness::markDeployed))));
  }

  @Override
  public void stop() throws InterruptedException {
    bundles.stop();
    components.stop();
    messages.stop();
    forms.stop();
    bundleDeployer.close();
  }
}
