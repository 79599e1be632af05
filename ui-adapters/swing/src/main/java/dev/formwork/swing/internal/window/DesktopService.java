package dev.formwork.swing.internal.window;

import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.module.Startable;
import dev.formwork.runtime.registry.PluginRegistry;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/**
 * What the launcher calls, in JDK types since it sees no bundle's classes.
 *
 * <p>It passes a set that says which windows are wanted: a form's name, the id of an open form, or
 * the empty text for the list. The set is kept up to date. The answer comes when no window is left:
 * true if the user closed the last one, false if this bundle is being stopped. The launcher then
 * hands the same set to its successor, which finds the forms still open.
 */
@Singleton
final class DesktopService implements Startable {
  private final BundleContext context;
  private final Forms forms;
  private final PluginRegistry registry;
  private @Nullable ServiceRegistration<?> registration;
  private volatile @Nullable Windows windows;

  @Inject
  DesktopService(BundleContext context, Forms forms, PluginRegistry registry) {
    this.context = context;
    this.forms = forms;
    this.registry = registry;
  }

  @Override
  public void start() {
    Function<Set<String>, CompletionStage<Boolean>> desktop = this::show;
    registration =
        context.registerService(
            Function.class, desktop, FrameworkUtil.asDictionary(Map.of("formwork.role", "swing")));
  }

  private CompletionStage<Boolean> show(Set<String> wanted) {
    for (String name : wanted) {
      if (!name.isEmpty() && forms.find(name).isEmpty() && forms.describe(name).isEmpty()) {
        List<String> names = forms.list().stream().map(FormSummary::name).toList();
        throw new IllegalArgumentException(
            "There is no form \"%s\". %s."
                .formatted(
                    name,
                    names.isEmpty()
                        ? "None is deployed"
                        : "Deployed: " + String.join(", ", names)));
      }
    }
    Windows opened = new Windows(forms, registry::plugins, wanted);
    windows = opened;
    CompletableFuture.runAsync(opened::open, SwingUtilities::invokeLater).join();
    return opened.ended();
  }

  @Override
  public void stop() {
    if (registration != null) {
      registration.unregister();
    }
    Windows opened = windows;
    if (opened != null) {
      SwingUtilities.invokeLater(opened::withdraw);
    }
  }
}
