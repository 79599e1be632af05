package dev.formwork.benchmarks.order;

import dev.formwork.view.View;
import dev.formwork.view.ViewEvent;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One edit of the order, from its event to the batch of view-tree changes. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class Typing {
  @Param("100")
  int fields;

  private View view;
  private List<ViewEvent> events;
  private long changes;

  /** Opens the form, and makes sure that each edit has its effect. */
  @Setup
  public void open() {
    Order order = new Order(fields);
    OpenOrder form = new OpenOrder(order.model());
    view = form.view();
    view.subscribe(batch -> changes += batch.size());
    List<Order.Edit> edits = order.edits();
    events = form.eventsOf(edits);
    for (int i = 0; i < events.size(); i++) {
      long before = changes;
      view.dispatch(events.get(i));
      if (changes == before || form.canBeOrdered() == edits.get(i).text().isEmpty()) {
        throw new IllegalStateException("The form did not follow " + edits.get(i));
      }
    }
  }

  /** Plays all the edits. */
  @Benchmark
  @OperationsPerInvocation(Order.EDITS)
  public long edit() {
    for (ViewEvent event : events) {
      view.dispatch(event);
    }
    return changes;
  }
}
