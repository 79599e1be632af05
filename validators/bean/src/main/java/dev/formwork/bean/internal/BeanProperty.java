package dev.formwork.bean.internal;

import dev.formwork.form.Check;
import dev.formwork.form.ModelController;
import dev.formwork.form.Verdict;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.value.Values;
import java.lang.reflect.Type;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** A property that has constraints. It judges a value without putting it into any bean. */
final class BeanProperty {
  private final BeanType owner;
  private final String name;
  private final Type type;

  BeanProperty(BeanType owner, String name, Type type) {
    this.owner = owner;
    this.name = name;
    this.type = type;
  }

  Check checkIn(ModelController field) {
    return (model, view) -> judge(model, field);
  }

  /** A field that has been cleared means the same as one that was never filled: null. */
  private Verdict judge(@Nullable Object value, ModelController field) {
    Scope scope = field.scope();
    boolean empty = Values.isNullish(value) || "".equals(value);
    Object converted;
    try {
      converted = Values.toJava(empty ? null : value, type, field.zone());
    } catch (FormworkException unfit) {
      return Verdict.invalid().variant(empty ? "required" : "type");
    }
    Clock clock = Clock.fixed(scope.digest().timers().now(), scope.zone());
    return owner.validator().judge(name, converted, scope.locale(), clock);
  }
}
