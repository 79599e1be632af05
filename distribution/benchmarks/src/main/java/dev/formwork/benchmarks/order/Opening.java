package dev.formwork.benchmarks.order;

import dev.formwork.value.ModelObject;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Loading the order: compiling, linking and the first digest, on a model that is at hand. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class Opening {
  @Param("1000")
  int fields;

  private ModelObject model;
  private OpenOrder form;

  /** Makes a model that no form has seen. */
  @Setup(Level.Invocation)
  public void prepare() {
    model = new Order(fields).model();
  }

  /** Opens one form. */
  @Benchmark
  public void open() {
    form = new OpenOrder(model);
  }

  /** Makes sure that the whole form was there. */
  @TearDown(Level.Invocation)
  public void close() {
    if (form.rows().size() != new Order(fields).rows() || !form.canBeOrdered()) {
      throw new IllegalStateException("The form did not open in full");
    }
    form.close();
  }
}
