package dev.formwork.shell.internal;

import dev.formwork.runtime.module.Startable;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Registers the commands for Gogo to find, and the console for the launcher. */
@Singleton
final class ShellServices implements Startable {
  private final BundleContext context;
  private final Commands commands;
  private final Console console;
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  @Inject
  ShellServices(BundleContext context, Commands commands, Console console) {
    this.context = context;
    this.commands = commands;
    this.console = console;
  }

  @Override
  public void start() {
    String[] names = {"forms", "rules", "plugins", "why", "deployments", "rollback", "setting"};
    register(
        Commands.class,
        commands,
        Map.of(
            CommandProcessor.COMMAND_SCOPE, "formwork", CommandProcessor.COMMAND_FUNCTION, names));
    register(IntSupplier.class, console::run, Map.of("formwork.role", "shell"));
  }

  @Override
  public void stop() {
    registrations.forEach(ServiceRegistration::unregister);
  }

  private <T> void register(Class<T> type, T service, Map<String, Object> properties) {
    registrations.add(
        context.registerService(type, service, FrameworkUtil.asDictionary(properties)));
  }
}
