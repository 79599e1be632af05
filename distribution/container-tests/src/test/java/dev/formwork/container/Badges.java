package dev.formwork.container;

import dev.formwork.runtime.User;
import dev.formwork.runtime.spi.Authenticator;
import dev.formwork.runtime.spi.Credentials;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A bundle that knows clerks by the number in a header, and fails on anything but a number. */
public final class Badges implements BundleActivator, Authenticator {
  @Override
  public void start(BundleContext context) {
    context.registerService(Authenticator.class, this, null);
  }

  @Override
  public void stop(BundleContext context) {}

  @Override
  public String name() {
    return "badges";
  }

  @Override
  public Optional<User> authenticate(Credentials request) {
    return request
        .header("X-Badge")
        .map(number -> new User("badge-" + Integer.parseInt(number), Set.of("clerk")));
  }
}
