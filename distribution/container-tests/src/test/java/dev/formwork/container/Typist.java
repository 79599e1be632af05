package dev.formwork.container;

import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Types postcodes into one open form and submits them, good and bad in turn. */
final class Typist implements FormListener {
  static final String FORM =
      """
      <form><input ng-model="zip" postcode ng-model-options="{allowInvalid: true}"
        ng-change="keys = keys + 1" ng-init="keys = 0"><b>{{keys}}</b></form>""";

  /** The postcodes that were accepted, by the id of their submission. */
  final Map<String, String> stored = new ConcurrentHashMap<>();

  final AtomicInteger outcomes = new AtomicInteger();
  volatile boolean ruleMayBeAbsent;
  volatile boolean valid;
  volatile boolean refused;

  private final Attachment line;
  private final Consumer<String> faults;
  private volatile FormView view;
  private volatile ViewElement input;
  private volatile ViewElement form;
  private volatile String keysCounted = "";
  private volatile long acknowledged;
  private volatile boolean submitting;
  private volatile String postcode = "";
  private int number;
  private int typed;
  private int keys;
  private long sent;

  Typist(OpenForm form, int firstNumber, Consumer<String> faults) {
    this.faults = faults;
    number = firstNumber;
    line = form.attach("typist", this);
  }

  /** Presses one key, unless an answer is due. */
  void step() {
    if (view == null || submitting) {
      return;
    }
    if (typed == 0) {
      postcode = ++number % 2 == 0 ? "" + number : "x" + number;
    }
    if (typed < postcode.length()) {
      type(postcode.substring(0, ++typed));
    } else {
      typed = 0;
      submitting = true;
      line.send(++sent, view.revision(), new ViewEvent.Submitted(form.id()));
    }
  }

  void type(String text) {
    keys++;
    line.send(++sent, view.revision(), new ViewEvent.Typed(input.id(), text));
  }

  boolean isAtRest() {
    return view != null && !submitting && acknowledged == sent;
  }

  void checkKeys() {
    if (!keysCounted.equals("" + keys)) {
      faults.accept(keys + " keys were pressed, and the form counted " + keysCounted);
    }
  }

  @Override
  public void shown(FormView shown) {
    form = first(shown.root(), "form");
    input = first(form, "input");
    view = shown;
  }

  @Override
  public void changed(List<ViewChange> changes, long sequence) {
    keysCounted = first(form, "b").textContent();
    valid = input.hasClass("ng-valid");
    if (valid && input.value().startsWith("x")) {
      faults.accept(input.value() + " was shown as valid");
    }
    acknowledged = sequence;
  }

  @Override
  public void submitted(SubmitOutcome outcome) {
    boolean good = !postcode.startsWith("x");
    if (good && outcome instanceof SubmitOutcome.Stored receipt) {
      stored.put(receipt.id(), postcode);
    } else if (!good && outcome instanceof SubmitOutcome.Refused) {
      refused = true;
    } else if (!(ruleMayBeAbsent && outcome instanceof SubmitOutcome.Unchecked)) {
      faults.accept(postcode + " met with " + outcome);
    }
    outcomes.incrementAndGet();
    submitting = false;
  }

  private static ViewElement first(ViewElement around, String tag) {
    return around.descendants().filter(each -> each.tag().equals(tag)).findFirst().orElseThrow();
  }
}
