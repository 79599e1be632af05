package dev.formwork.deployer.internal.bundle;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks Declarative Services about a bundle, which is active whether its components work or not. */
final class DeclaredComponents {
  private final BundleContext context;

  DeclaredComponents(BundleContext context) {
    this.context = context;
  }

  /** Activates the components that wait for their first use, so that failures show now. */
  void activate(Bundle bundle) {
    if (check(bundle).isPresent()) {
      return;
    }
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    for (int i = 0; services != null && i < services.length; i++) {
      if (services[i].getProperty(ComponentConstants.COMPONENT_ID) != null
          && context.getService(services[i]) != null) {
        context.ungetService(services[i]);
      }
    }
  }

  /** The first thing that keeps one of a started bundle's components from running. */
  Optional<JarFailure> check(Bundle bundle) {
    String header = bundle.getHeaders().get(ComponentConstants.SERVICE_COMPONENT);
    ServiceComponentRuntime runtime = runtime();
    if (header == null || runtime == null) {
      return Optional.empty();
    }
    Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
    if (components.isEmpty() && !header.isBlank() && !header.contains("*")) {
      return Optional.of(
          JarFailure.hopeless("its component description " + header + " is missing or malformed"));
    }
    return components.stream()
        .flatMap(component -> check(bundle, component, runtime).stream())
        .findFirst();
  }

  private static Optional<JarFailure> check(
      Bundle bundle, ComponentDescriptionDTO component, ServiceComponentRuntime runtime) {
    String it = "its component " + component.name;
    try {
      bundle.loadClass(component.implementationClass);
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.of(JarFailure.hopeless(it + " cannot be loaded: " + e));
    }
    for (ComponentConfigurationDTO instance : runtime.getComponentConfigurationDTOs(component)) {
      if (instance.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
        return Optional.of(
            JarFailure.hopeless(it + " failed to activate: " + gist(instance.failure)));
      }
      if (instance.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
        return Optional.of(
            JarFailure.curable(it + " needs " + missing(instance) + ", which no bundle offers"));
      }
    }
    return Optional.empty();
  }

  /** Components that wait for a configuration, which is no fault of their bundle. */
  List<String> unconfigured(Bundle bundle) {
    ServiceComponentRuntime runtime = runtime();
    if (runtime == null) {
      return List.of();
    }
    return runtime.getComponentDescriptionDTOs(bundle).stream()
        .filter(component -> "require".equals(component.configurationPolicy))
        .filter(
            component ->
                runtime.getComponentConfigurationDTOs(component).stream()
                    .allMatch(
                        one -> one.state == ComponentConfigurationDTO.UNSATISFIED_CONFIGURATION))
        .map(
            component ->
                "its component %s waits for etc/%s.properties"
                    .formatted(component.name, component.configurationPid[0]))
        .toList();
  }

  private @Nullable ServiceComponentRuntime runtime() {
    var reference = context.getServiceReference(ServiceComponentRuntime.class);
    return reference == null ? null : context.getService(reference);
  }

  private static String missing(ComponentConfigurationDTO instance) {
    return Arrays.stream(instance.description.references)
        .filter(
            reference ->
                Arrays.stream(instance.unsatisfiedReferences)
                    .anyMatch(unmet -> unmet.name.equals(reference.name)))
        .map(reference -> reference.interfaceName)
        .collect(joining(" and "));
  }

  /** The root cause in a printed stack trace, and where it was thrown. */
  private static String gist(String trace) {
    String marker = "\nCaused by: ";
    int cause = trace.lastIndexOf(marker);
    String root = cause < 0 ? trace : trace.substring(cause + marker.length());
    return root.lines().limit(2).map(String::strip).collect(joining(" "));
  }
}
