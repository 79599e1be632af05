package dev.formwork.deployer.internal.bundle;

import static java.util.stream.Collectors.joining;
import static org.osgi.framework.namespace.BundleNamespace.BUNDLE_NAMESPACE;
import static org.osgi.framework.namespace.ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE;
import static org.osgi.framework.namespace.PackageNamespace.PACKAGE_NAMESPACE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/** Says in plain words what a bundle requires and no bundle provides. */
final class UnmetRequirements {
  private final List<BundleRevision> providers;

  UnmetRequirements(BundleContext context, OutgoingBundles leaving) {
    providers =
        Arrays.stream(context.getBundles())
            .map(bundle -> bundle.adapt(BundleRevision.class))
            .filter(Objects::nonNull)
            .filter(revision -> !leaving.hides(revision))
            .toList();
  }

  /** All that a bundle lacks, where the resolver would name only the first. */
  Optional<String> unmetBy(Bundle bundle) {
    List<String> unmet =
        bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
            .filter(UnmetRequirements::isMandatory)
            .filter(need -> offers(need).stream().noneMatch(need::matches))
            .map(this::describe)
            .toList();
    return unmet.isEmpty()
        ? Optional.empty()
        : Optional.of("it needs " + String.join(", and ", unmet));
  }

  private static boolean isMandatory(BundleRequirement need) {
    Map<String, String> directives = need.getDirectives();
    return directives.getOrDefault(Constants.RESOLUTION_DIRECTIVE, "mandatory").equals("mandatory")
        && directives.getOrDefault(Constants.EFFECTIVE_DIRECTIVE, "resolve").equals("resolve");
  }

  private List<BundleCapability> offers(BundleRequirement need) {
    return providers.stream()
        .flatMap(provider -> provider.getDeclaredCapabilities(need.getNamespace()).stream())
        .toList();
  }

  private String describe(BundleRequirement need) {
    String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
    return switch (need.getNamespace()) {
      case PACKAGE_NAMESPACE -> describeVersioned("the package", need, filter, "version");
      case BUNDLE_NAMESPACE -> describeVersioned("the bundle", need, filter, "bundle-version");
      case EXECUTION_ENVIRONMENT_NAMESPACE ->
          "Java %s (this is Java %s; compile it with --release 17)"
              .formatted(
                  find("\\(version>?=([^)]+?)(?:\\.0\\.0)?\\)", filter).orElse(filter),
                  Runtime.version().feature());
      default -> "a bundle that provides " + need.getNamespace() + " " + filter;
    };
  }

  private String describeVersioned(
      String kind, BundleRequirement need, String filter, String versionAttribute) {
    String namespace = need.getNamespace();
    String name = find("\\(" + Pattern.quote(namespace) + "=([^)]+)", filter).orElse(filter);
    String from = find("(?<!!)\\([a-z-]*version>=([^)]+)", filter).map(" from "::concat).orElse("");
    String below = find("!\\([a-z-]*version>=([^)]+)", filter).map(" below "::concat).orElse("");
    String others =
        offers(need).stream()
            .filter(offer -> name.equals(offer.getAttributes().get(namespace)))
            .map(
                offer ->
                    offer.getRevision().getSymbolicName()
                        + " has "
                        + offer.getAttributes().get(versionAttribute))
            .collect(joining(", "));
    String range = (from + below).isEmpty() ? "" : " in a version" + from + below;
    String advice = others.isEmpty() ? "deploy a bundle that provides it" : others;
    return "%s %s%s (%s)".formatted(kind, name, range, advice);
  }

  private static Optional<String> find(String regex, String filter) {
    Matcher match = Pattern.compile(regex).matcher(filter);
    return match.find() ? Optional.of(match.group(1)) : Optional.empty();
  }
}
