package dev.formwork.benchmarks.binder;

import dev.formwork.benchmarks.order.Order;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One edit of the {@link BoundOrder}, from the field's new value to the button's state. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class Binding {
  @Param("1000")
  int fields;

  @Param("true")
  boolean formValidity;

  private BoundOrder form;
  private List<Order.Edit> edits;

  /** Binds the form, and makes sure that each edit has its effect. */
  @Setup
  public void bind() {
    Order order = new Order(fields);
    form = new BoundOrder(order);
    edits = order.edits();
    if (formValidity) {
      form.followValidity();
    }
    for (Order.Edit edit : edits) {
      form.field(edit).setValue(edit.text());
      boolean broken = edit.text().isEmpty();
      if (form.field(edit).isInvalid() != broken
          || (formValidity && form.canBeOrdered() == broken)) {
        throw new IllegalStateException("The binder did not follow " + edit);
      }
    }
  }

  /** Plays all the edits. */
  @Benchmark
  @OperationsPerInvocation(Order.EDITS)
  public boolean edit() {
    for (Order.Edit edit : edits) {
      form.field(edit).setValue(edit.text());
    }
    return form.canBeOrdered();
  }
}
