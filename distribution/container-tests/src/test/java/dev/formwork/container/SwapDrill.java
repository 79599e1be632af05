package dev.formwork.container;

import dev.formwork.rule.Rule;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.runtime.store.SubmissionPage;
import dev.formwork.runtime.store.SubmissionStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * Replaces a rule again and again under people who are typing. It runs as a bundle, because only
 * from inside the container can class loaders be seen to go, and leaves its findings in the home.
 */
public final class SwapDrill implements BundleActivator {
  static final int SWAPS = 200;
  static final int FORMS = 50;
  private static final int UPDATES = 10;
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Queue<String> faults = new ConcurrentLinkedQueue<>();
  private final List<WeakReference<ClassLoader>> replaced = new ArrayList<>();
  private BundleContext context;
  private Path home;
  private List<Typist> typists;

  /** Holds a ZIP+4, and so shows which edition of the rule open forms are on. */
  private Typist witness;

  private volatile boolean typing;

  @Override
  public void start(BundleContext bundleContext) {
    context = bundleContext;
    home = Path.of(context.getProperty("formwork.home"));
    Thread drill =
        new Thread(
            () -> {
              report("swaps", this::swap);
              report("updates", this::update);
            });
    drill.setDaemon(true);
    drill.start();
  }

  @Override
  public void stop(BundleContext bundleContext) {
    typing = false;
  }

  private String swap() throws Exception {
    typists = IntStream.range(0, FORMS).mapToObj(i -> open(10_000 + 1001 * i)).toList();
    witness = open(0);
    await("the form is shown", witness::isAtRest);
    witness.type("12345-6789");
    await("the text is checked", witness::isAtRest);
    Thread keyboard = startTyping();
    for (int swap = 1; swap <= SWAPS; swap++) {
      boolean lenient = swap % 2 == 1;
      replaced.add(new WeakReference<>(rule().getClass().getClassLoader()));
      Files.write(home.resolve("deploy/postcode.jar"), Files.readAllBytes(edition(lenient)));
      await("swap " + swap + " shows", () -> witness.valid == lenient);
    }
    stopTyping(keyboard);
    await(
        "the old class loaders are collected",
        () -> {
          System.gc();
          return replaced.stream().allMatch(loader -> loader.refersTo(null));
        });
    return replaced.size() + " class loaders collected";
  }

  private String update() throws Exception {
    typists.forEach(typist -> typist.ruleMayBeAbsent = true);
    Bundle bundle = FrameworkUtil.getBundle(rule().getClass());
    Thread keyboard = startTyping();
    for (int update = 1; update <= UPDATES; update++) {
      boolean lenient = update % 2 == 1;
      bundle.update(Files.newInputStream(edition(lenient)));
      await("update " + update + " shows", () -> witness.valid == lenient);
    }
    bundle.stop();
    long before = outcomes();
    await("all have submitted in the gap", () -> outcomes() > before + 3L * FORMS);
    bundle.start();
    int accepted = storedByTypists().size();
    await("the forms have healed", () -> storedByTypists().size() > accepted + FORMS);
    stopTyping(keyboard);
    return UPDATES + " updates";
  }

  private Thread startTyping() {
    typing = true;
    Thread keyboard =
        new Thread(
            () -> {
              for (int turn = 0; typing; turn++) {
                typists.get(turn % FORMS).step();
                pause(2);
              }
            });
    keyboard.start();
    return keyboard;
  }

  private void stopTyping(Thread keyboard) throws InterruptedException {
    typing = false;
    keyboard.join();
    await("every key is answered", () -> typists.stream().allMatch(Typist::isAtRest));
    typists.forEach(Typist::checkKeys);
    if (typists.stream().anyMatch(typist -> typist.stored.isEmpty() || !typist.refused)) {
      faults.add("a form was not both accepted and refused");
    }
    if (!inStore().equals(storedByTypists())) {
      faults.add("the store does not hold exactly what was accepted");
    }
  }

  private long outcomes() {
    return typists.stream().mapToLong(typist -> typist.outcomes.get()).sum();
  }

  private Map<String, String> storedByTypists() {
    Map<String, String> data = new HashMap<>();
    typists.forEach(
        typist -> typist.stored.forEach((id, zip) -> data.put(id, "{\"zip\":\"" + zip + "\"}")));
    return data;
  }

  private Map<String, String> inStore() {
    Map<String, String> data = new HashMap<>();
    String cursor = null;
    do {
      SubmissionPage page = service(SubmissionStore.class).oldestFirst("zip", cursor, 1000);
      page.items().forEach(submission -> data.put(submission.id(), submission.data()));
      cursor = page.next();
    } while (cursor != null);
    return data;
  }

  private Typist open(int firstNumber) {
    Visitor visitor = Visitor.anonymous(Locale.US, ZoneOffset.UTC);
    return new Typist(service(Forms.class).open("zip", visitor), firstNumber, faults::add);
  }

  private Path edition(boolean lenient) {
    return home.resolve(lenient ? "zip-plus-four.jar" : "five-digits.jar");
  }

  private Rule rule() {
    return service(PluginRegistry.class).plugins().find(Rule.class, "postcode").orElseThrow();
  }

  private <T> T service(Class<T> type) {
    return context.getService(context.getServiceReference(type));
  }

  /** Writes what a part of the drill says of itself, after any faults. */
  private void report(String name, Callable<String> part) {
    try {
      faults.add(part.call());
    } catch (Exception | LinkageError e) {
      typing = false;
      faults.add(e.toString());
    }
    try {
      Files.move(Files.write(home.resolve("report"), faults), home.resolve(name + ".txt"));
      faults.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new IllegalStateException("waited in vain until " + what);
      }
      pause(5);
    }
  }

  private static void pause(int millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
