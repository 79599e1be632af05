package dev.formwork.testkit.internal.script;

import dev.formwork.value.Json;
import java.util.List;

/** One thing that happens to a form in a scenario. */
public sealed interface Step {
  /** Reads one item of a scenario's list of steps. */
  static Step read(Entry step) {
    String action = step.get("do").text();
    return switch (action) {
      case "type" -> new Type(Target.read(step), step.get("text").text());
      case "choose" -> new Choose(Target.read(step), step.get("labels").items(Entry::text));
      case "click", "focus", "blur", "submit" -> new Fire(Target.read(step), action);
      case "key" ->
          new Key(Target.read(step), step.get("key").textOr(""), step.get("keyCode").countOr(0));
      case "eval" -> new Eval(step.get("expression").text());
      case "wait" -> new Wait(step.get("millis").count());
      default ->
          throw step.get("do")
              .mustBe("one of type, click, choose, focus, blur, submit, key, eval and wait");
    };
  }

  /** Says in a few words what the step does. */
  String describe();

  /** The element that a step acts on: one of a CSS selector's matches. */
  record Target(String selector, int index) {
    static Target read(Entry step) {
      return new Target(step.get("on").text(), step.get("index").countOr(0));
    }

    @Override
    public String toString() {
      return index == 0 ? selector : selector + " (index " + index + ")";
    }
  }

  /** Replaces a field's whole text. */
  record Type(Target on, String text) implements Step {
    @Override
    public String describe() {
      return "type " + Json.write(text) + " on " + on;
    }
  }

  /** Selects the options with these labels. */
  record Choose(Target on, List<String> labels) implements Step {
    @Override
    public String describe() {
      return "choose " + Json.write(labels) + " on " + on;
    }
  }

  /** An event that carries no data. */
  record Fire(Target on, String event) implements Step {
    @Override
    public String describe() {
      return event + " on " + on;
    }
  }

  /** Presses and releases a key. */
  record Key(Target on, String key, int keyCode) implements Step {
    @Override
    public String describe() {
      return "key " + (key.isEmpty() ? keyCode : key) + " on " + on;
    }
  }

  /** Applies an expression to the scope. */
  record Eval(String expression) implements Step {
    @Override
    public String describe() {
      return "eval " + expression;
    }
  }

  /** Advances the clock. */
  record Wait(int millis) implements Step {
    @Override
    public String describe() {
      return "wait " + millis + " ms";
    }
  }
}
