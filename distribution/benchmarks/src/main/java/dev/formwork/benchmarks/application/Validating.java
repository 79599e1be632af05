package dev.formwork.benchmarks.application;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.formwork.benchmarks.Resources;
import dev.formwork.benchmarks.order.Order;
import dev.formwork.runtime.Assessment;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.value.Json;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Validating a document, from its text to the verdict. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-ups.
public class Validating {
  static final String TEMPLATE = Resources.text("application.html");
  static final String DOCUMENT = Resources.text("application.json");

  /** The application, for both contenders. */
  @State(Scope.Thread)
  public static class Application {
    private Platform form;
    private BeanChecker beans;

    /** Deploys the form, and reads the annotations. */
    @Setup
    public void prepare() throws FormRefusedException {
      form = new Platform(TEMPLATE);
      beans = new BeanChecker();
    }
  }

  /** An order whose rows all come with the document. */
  @State(Scope.Thread)
  public static class Rows {
    @Param("1000")
    int rows;

    private Platform form;
    private String document;

    /** Deploys the form, and makes sure that it looks at the last row. */
    @Setup
    public void prepare() throws FormRefusedException {
      form = new Platform(Order.TEMPLATE);
      document = Json.write(new Order(4 * rows).model());
      String spoilt = document.replace("buyer" + (rows - 1) + "@", "nobody ");
      if (!form.validate(document).isValid() || form.validate(spoilt).errors().size() != 1) {
        throw new IllegalStateException("The order's rows were not checked");
      }
    }
  }

  /** The application through Formwork. */
  @Benchmark
  public Assessment form(Application application) {
    return application.form.validate(DOCUMENT);
  }

  /** The application through Jackson and Hibernate Validator. */
  @Benchmark
  public Set<?> beans(Application application) throws JsonProcessingException {
    return application.beans.validate(DOCUMENT);
  }

  /** The order through Formwork. */
  @Benchmark
  public Assessment rows(Rows order) {
    return order.form.validate(order.document);
  }
}
