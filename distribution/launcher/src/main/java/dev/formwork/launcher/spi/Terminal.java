package dev.formwork.launcher.spi;

import java.io.PrintWriter;

/**
 * Where a command writes.
 *
 * @param out for its results, and nothing else, since programs read them
 * @param err for whatever kept it from producing results
 */
public record Terminal(PrintWriter out, PrintWriter err) {
  /** Says in one line what could not be done. */
  public void complain(String message) {
    err.println("formwork: " + message.strip().replaceAll("\\s*\\R\\s*", " "));
  }
}
