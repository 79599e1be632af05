package dev.formwork.runtime.internal.catalogue;

import dev.formwork.plugin.Plugins;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.scope.Digest;
import dev.formwork.view.View;
import org.slf4j.LoggerFactory;

/**
 * Compiles, checks and opens a small form that nobody sees, while the container is starting.
 *
 * <p>The first form in a JVM loads some thousand classes. This has a second core do so, and spares
 * the first visitor, or the first file dropped into an empty home. No plugin takes part.
 */
public final class WarmUp {
  private static final String TEMPLATE =
      """
      <form name="form" novalidate ng-submit="sent = true">
        <h1>Order</h1>
        <fw-field label="Name" hint="As on the door">
          <input name="name" ng-model="order.name">
        </fw-field>
        <p ng-if="!order.name.trim()" ng-class="{late: order.count > 1}">{{order.count * 2}}</p>
        <label ng-repeat="size in sizes track by $index">
          <input type="radio" name="size" ng-model="order.size" ng-value="size"> {{size}}
        </label>
        <select name="colour" ng-model="order.colour" ng-options="c for c in ['red']"></select>
        <input type="checkbox" name="gift" ng-model="order.gift" ng-show="order.size == 'S'">
        <input type="number" name="count" ng-model="order.count">
        <button ng-click="order.count = order.count + 1" ng-disabled="form.$invalid">More</button>
      </form>
      """;
  private static final String MODEL =
      """
      {"order": {"name": "", "count": 1}, "sizes": ["S", "L"]}
      """;

  private final Thread thread = new Thread(WarmUp::run, "formwork-warm-up");

  private WarmUp() {}

  /** Starts on a thread of its own. */
  public static WarmUp begin() {
    WarmUp warmUp = new WarmUp();
    warmUp.thread.setDaemon(true);
    warmUp.thread.start();
    return warmUp;
  }

  /** Waits for the end, since classes cannot be loaded once the framework has stopped. */
  public void finish() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void run() {
    try (Digest digest = Digest.create()) {
      open(digest);
    } catch (FormRefusedException | RuntimeException e) {
      LoggerFactory.getLogger(WarmUp.class).debug("Could not warm up", e);
    }
  }

  static View open(Digest digest) throws FormRefusedException {
    CompiledForm form =
        CompiledForm.of(FormDefinition.of("warm-up", TEMPLATE).withModel(MODEL), Plugins.none());
    digest.apply(() -> form.newModel().forEach(digest.root()::set));
    return form.template().open(digest.root());
  }
}
