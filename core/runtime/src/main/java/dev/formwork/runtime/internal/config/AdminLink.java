package dev.formwork.runtime.internal.config;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** All that touches Config Admin, whose package a framework that embeds the runtime may lack. */
final class AdminLink {
  /** Lets any bundle have a configuration, as two versions of one do during a swap. */
  private static final String ANY_BUNDLE = "?";

  private static final String SERVICE = "org.osgi.service.cm.ConfigurationAdmin";

  private final ConfigurationAdmin admin;

  private AdminLink(Object admin) {
    this.admin = (ConfigurationAdmin) admin;
  }

  static Optional<AdminLink> find(BundleContext context) {
    return Optional.ofNullable(context.getServiceReference(SERVICE))
        .filter(reference -> isImported())
        .map(reference -> (Object) context.getService(reference))
        .map(AdminLink::new);
  }

  /** A Config Admin that came after this bundle was resolved is out of reach until a refresh. */
  private static boolean isImported() {
    try {
      Class.forName(SERVICE);
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  void update(String pid, Map<String, String> entries) throws IOException {
    configuration(pid).update(FrameworkUtil.asDictionary(entries));
  }

  void delete(String pid) throws IOException {
    configuration(pid).delete();
  }

  /** Every configuration, whether it came from a file or another bundle set it. */
  Map<String, Map<String, String>> all() throws IOException, InvalidSyntaxException {
    Map<String, Map<String, String>> byPid = new HashMap<>();
    Configuration[] configurations = admin.listConfigurations(null);
    for (int i = 0; configurations != null && i < configurations.length; i++) {
      var properties = configurations[i].getProperties();
      Map<String, String> entries = new HashMap<>();
      for (String key : Collections.list(properties.keys())) {
        entries.put(key, String.valueOf(properties.get(key)));
      }
      byPid.put(configurations[i].getPid(), entries);
    }
    return byPid;
  }

  /** {@code FACTORY~NAME} is one configuration of a factory. */
  private Configuration configuration(String pid) throws IOException {
    int tilde = pid.indexOf('~');
    return tilde < 0
        ? admin.getConfiguration(pid, ANY_BUNDLE)
        : admin.getFactoryConfiguration(
            pid.substring(0, tilde), pid.substring(tilde + 1), ANY_BUNDLE);
  }
}
