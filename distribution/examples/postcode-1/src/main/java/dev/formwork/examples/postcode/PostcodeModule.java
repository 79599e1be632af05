package dev.formwork.examples.postcode;

import com.google.inject.AbstractModule;

/** Named by the {@code Formwork-Module} header. Each plugin that it binds becomes a service. */
public final class PostcodeModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(PostcodeRule.class);
  }
}
