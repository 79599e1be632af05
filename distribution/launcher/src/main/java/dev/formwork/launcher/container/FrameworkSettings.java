package dev.formwork.launcher.container;

import dev.formwork.launcher.spi.Toolbox;
import java.util.HashMap;
import java.util.Map;
import org.osgi.framework.Constants;

/** How Felix is configured. */
final class FrameworkSettings {
  private static final String SLF4J = "org.slf4j;org.slf4j.event;org.slf4j.helpers;org.slf4j.spi";

  /**
   * The log belongs to the launcher, so that it works before the first bundle starts and after the
   * last one stops. Like slf4j's own manifest, this also offers the API under its old version,
   * which HikariCP and the SQLite driver ask for.
   */
  private static final String SHARED_PACKAGES =
      String.join(
          ",",
          SLF4J + ";version=2.0.20",
          SLF4J + ";version=1.7.36",
          Toolbox.class.getPackageName() + ";version=1.0.0");

  /**
   * One of Jetty's WebSocket bundles will not resolve without a service loader mediator, although
   * it only has a parser to offer that a server never looks up. A real mediator would weave classes
   * at every start.
   */
  private static final String CLAIMED_CAPABILITIES =
      "osgi.extender;osgi.extender=osgi.serviceloader.registrar;version:Version=1.0";

  private FrameworkSettings() {}

  /** The framework properties for a container on this home, including a command's own. */
  static Map<String, String> of(Home home, Map<String, String> own) {
    Map<String, String> settings = new HashMap<>(own);
    settings.put("formwork.home", home.root().toString());
    settings.put(Constants.FRAMEWORK_STORAGE, home.cache().toString());
    settings.putAll(common());
    return settings;
  }

  /** The framework properties that are the same for all homes. */
  static Map<String, String> common() {
    Map<String, String> settings = new HashMap<>();
    settings.put(Constants.FRAMEWORK_STORAGE_CLEAN, Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT);
    // A rebuilt plugin is tried out beside the running one, often under the same version.
    settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
    settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, SHARED_PACKAGES);
    settings.put(Constants.FRAMEWORK_SYSTEMCAPABILITIES_EXTRA, CLAIMED_CAPABILITIES);
    // A bundle sees what it imports, whoever happens to be calling it.
    settings.put("felix.bootdelegation.implicit", "false");
    // This would replace the JVM's URL handlers by reflection.
    settings.put("felix.service.urlhandlers", "false");
    // Felix prints to the console; its errors reach the log as framework events instead.
    settings.put("felix.log.level", "0");
    // Gogo's shell bundle gives commands such as grep; the console is Formwork's own.
    settings.put("gosh.args", "--nointeractive");
    return settings;
  }
}
