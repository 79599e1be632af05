package dev.formwork.deployer.internal;

import com.google.inject.AbstractModule;
import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.deployer.internal.journal.LogJournal;
import jakarta.inject.Singleton;

/** Runs the deployer for as long as its bundle is active. */
public final class DeployerModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(Journal.class).to(LogJournal.class);
    bind(Deployer.class).in(Singleton.class);
  }
}
