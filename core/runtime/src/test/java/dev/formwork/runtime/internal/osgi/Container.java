package dev.formwork.runtime.internal.osgi;

import dev.formwork.runtime.internal.osgi.sample.Samples;
import dev.formwork.runtime.module.Home;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/**
 * A real Felix in which the system bundle plays the runtime's part. Its test bundles hold the
 * classes of {@link Samples}, each under a class loader of its own.
 */
final class Container implements AutoCloseable {
  private static final String SHARED =
      """
      com.google.inject,com.google.inject.binder,com.google.inject.multibindings,jakarta.inject,\
      dev.formwork.form,dev.formwork.plugin,dev.formwork.rule,dev.formwork.runtime,\
      dev.formwork.expression,dev.formwork.scope,dev.formwork.template.spi,dev.formwork.value,\
      dev.formwork.runtime.module,dev.formwork.runtime.spi""";

  final BundleContext context;
  private final Framework framework;
  private final Activator activator = new Activator();

  Container() throws Exception {
    Path home = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "home");
    framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    home.resolve("cache").toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    SHARED,
                    "felix.service.urlhandlers",
                    "false",
                    Home.PROPERTY,
                    home.toString()));
    framework.start();
    context = framework.getBundleContext();
    activator.start(context);
  }

  <T> T service(Class<T> type) {
    return context.getService(context.getServiceReference(type));
  }

  Bundle start(String module) throws Exception {
    Bundle bundle = install(module, 0);
    bundle.start();
    return bundle;
  }

  Bundle install(String module, int ranking) throws Exception {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "sample." + module);
    headers.putValue(Constants.BUNDLE_VERSION, "1.0." + ranking);
    headers.putValue(Constants.IMPORT_PACKAGE, SHARED);
    headers.putValue("Formwork-Module", Samples.class.getName() + "$" + module);
    headers.putValue("Formwork-Ranking", String.valueOf(ranking));
    String folder = Samples.class.getPackageName().replace('.', '/') + "/";
    Path classes = Path.of(Samples.class.getResource("Samples.class").toURI()).getParent();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
        Stream<Path> files = Files.list(classes)) {
      for (Path file : files.toList()) {
        jar.putNextEntry(new JarEntry(folder + file.getFileName()));
        Files.copy(file, jar);
      }
    }
    return context.installBundle(
        UUID.randomUUID().toString(), new ByteArrayInputStream(bytes.toByteArray()));
  }

  @Override
  public void close() throws Exception {
    activator.stop(context);
    framework.stop();
    framework.waitForStop(60_000);
  }
}
