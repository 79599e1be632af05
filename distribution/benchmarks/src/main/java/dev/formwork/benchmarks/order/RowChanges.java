package dev.formwork.benchmarks.order;

import dev.formwork.benchmarks.Measurement;
import dev.formwork.benchmarks.Result;
import dev.formwork.benchmarks.Rig;
import dev.formwork.scope.Scope;
import dev.formwork.view.ViewChange;
import java.util.ArrayList;
import java.util.List;

/** Counts the changes that an adapter is sent when a row comes or goes at the top of the order. */
public final class RowChanges implements Measurement {
  private record Counts(int adding, int removing) {
    @Override
    public String toString() {
      return adding + " and " + removing + " changes";
    }
  }

  @Override
  public String name() {
    return "rows";
  }

  @Override
  public List<Result> measure(Rig rig) {
    Counts few = count(new Order(100));
    Counts many = count(new Order(10_000));
    return List.of(
        new Result(
            "adding and removing the first row of 2,500",
            many.toString(),
            "of 25 rows: " + few,
            "",
            "no more than of 25",
            many.adding() <= few.adding() && many.removing() <= few.removing()));
  }

  private static Counts count(Order order) {
    try (OpenOrder form = new OpenOrder(order.model())) {
      Scope scope = form.view().scope();
      scope.apply(() -> scope.set("extra", Order.row(order.rows())));
      return new Counts(
          changes(form, "rows.unshift(extra)", order.rows() + 1),
          changes(form, "rows.shift()", order.rows()));
    }
  }

  private static int changes(OpenOrder form, String expression, int rowsAfter) {
    List<ViewChange> changes = new ArrayList<>();
    var subscription = form.view().subscribe(changes::addAll);
    form.view().scope().apply(expression);
    subscription.remove();
    if (changes.isEmpty() || form.rows().size() != rowsAfter) {
      throw new IllegalStateException("The view did not follow " + expression);
    }
    return changes.size();
  }
}
