package dev.formwork.launcher.container;

import java.util.Locale;

/** Bundles that are started together. {@code bundles/groups.properties} lists their members. */
public enum BundleGroup {
  /** What every command needs: the runtime, and the rules and messages that ship with it. */
  PLATFORM,
  /** Keeps submissions. */
  STORE,
  /** Serves forms over HTTP. */
  WEB,
  /** Shows forms in desktop windows. */
  SWING,
  /** Runs the commands that do one job and end. */
  TOOLS,
  /** Gogo, with the commands for operators. */
  SHELL,
  /** Brings in what is in {@code deploy/}. */
  DEPLOYER;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
