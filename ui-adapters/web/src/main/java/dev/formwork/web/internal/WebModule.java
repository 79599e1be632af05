package dev.formwork.web.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.formwork.runtime.module.Home;
import dev.formwork.web.internal.api.AdminToken;
import jakarta.inject.Singleton;
import java.io.IOException;

/** Wires the web adapter. */
public final class WebModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(WebServer.class);
    bind(SocketHandover.class).to(RegistrySocketHandover.class);
  }

  @Provides
  @Singleton
  AdminToken adminToken(Home home) throws IOException {
    return AdminToken.readOrCreate(home.etc().resolve("admin.token"));
  }
}
