package dev.formwork.deployer.internal;

import com.google.inject.AbstractModule;
import dev.formwork.deployer.internal.history.DeploymentService;
import dev.formwork.deployer.internal.history.History;
import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.runtime.internal.deployment.Deployments;
import dev.formwork.runtime.module.Services;
import jakarta.inject.Singleton;

/** Runs the deployer for as long as its bundle is active. */
public final class DeployerModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(Journal.class).to(History.class);
    bind(Deployments.class).to(DeploymentService.class);
    Services.publish(binder(), Deployments.class);
    bind(Deployer.class).in(Singleton.class);
  }
}
