package dev.formwork.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.testng.annotations.Test;

public class JavaObjectsTest {
  enum Size {
    SMALL,
    LARGE
  }

  record Line(String item, int count, Optional<Size> size) {}

  /** A bean with a little of everything. */
  public static class Order {
    public static final String SECRET = "static";
    public String note = "";
    public final List<Integer> codes = new ArrayList<>(List.of(1));
    public final Map<Size, Long> stock = new LinkedHashMap<>(Map.of(Size.SMALL, 3L));
    private BigDecimal total = new BigDecimal("19.90");
    private LocalDate due = LocalDate.of(2024, 2, 29);

    public static String secret() {
      return SECRET;
    }

    public BigDecimal getTotal() {
      return total;
    }

    public void setTotal(BigDecimal total) {
      this.total = total;
    }

    public LocalDate getDue() {
      return due;
    }

    public void setDue(LocalDate due) {
      this.due = due;
    }

    public boolean isPaid() {
      return false;
    }

    public ClassLoader getLoader() {
      return getClass().getClassLoader();
    }

    public Object smuggle() {
      return getClass();
    }

    public String pick(int whole) {
      return "int";
    }

    public String pick(String text) {
      return "text";
    }

    public int count(Line... lines) {
      return Arrays.stream(lines).mapToInt(Line::count).sum();
    }

    public void fail() {
      throw new IllegalStateException("out of stock");
    }
  }

  /** Has no end: each getter call makes another. */
  public static class Endless {
    public Endless getNext() {
      return new Endless();
    }
  }

  private static Object call(Object target, String method, Object... arguments) {
    return Values.call(Values.property(target, method), target, ModelList.of(arguments));
  }

  @Test
  public void beansAndRecordsReadAsModelValues() {
    assertThat(Json.write(new Order()))
        .isEqualTo(
            "{\"codes\":[1],\"due\":\"2024-02-29T00:00:00.000Z\",\"note\":\"\",\"paid\":false,\"stock\":{\"SMALL\":3},\"total\":19.9}");
    assertThat(Values.display(new Line("tea", 2, Optional.of(Size.LARGE))))
        .isEqualTo("{\"item\":\"tea\",\"count\":2,\"size\":\"LARGE\"}");
  }

  @Test
  public void writesAreConvertedToTheDeclaredType() {
    Order order = new Order();
    Values.setProperty(order, "total", 0.1);
    Values.setProperty(order, "note", 5.0);
    Values.setProperty(order.stock, "LARGE", 7.0);
    call(order.codes, "push", 2);
    assertThat(order.getTotal()).isEqualTo(new BigDecimal("0.1"));
    assertThat(order.note).isEqualTo("5");
    assertThat(order.stock).containsEntry(Size.LARGE, 7L);
    assertThat(order.codes).containsExactly(1, 2);
  }

  @Test
  public void localDatesLiveInTheGivenZone() {
    ZoneId auckland = ZoneId.of("Pacific/Auckland");
    Order order = new Order();
    ModelDate due = (ModelDate) Values.property(order, "due", auckland);
    assertThat(due.toIsoString()).isEqualTo("2024-02-28T11:00:00.000Z");
    Values.setProperty(order, "due", new ModelDate(due.time() + 86_400_000), auckland);
    assertThat(order.getDue()).isEqualTo(LocalDate.of(2024, 3, 1));
  }

  @Test
  public void readingTwiceGivesTheSameValueSoThatWatchersSettle() {
    Order order = new Order();
    for (String key : List.of("due", "total", "codes", "pick")) {
      assertThat(Values.same(Values.property(order, key), Values.property(order, key)))
          .as(key)
          .isTrue();
    }
  }

  @Test
  public void readersOfJavaObjectsArePolled() {
    Order order = new Order();
    assertThat(Probe.reading(() -> Values.property(order, "note")).isPolled()).isTrue();
    assertThat(Probe.reading(() -> Values.property(order.codes, "length")).isPolled()).isTrue();
    assertThat(Probe.reading(() -> Values.property(order.stock, "none")).isPolled()).isTrue();
    assertThat(Probe.reading(() -> call(order, "pick", 1)).isPolled()).isTrue();
    Object tracked = Values.fromJava(Map.of("codes", order.codes));
    assertThat(Probe.reading(() -> Json.write(tracked)).isPolled()).isFalse();
  }

  @Test
  public void callsTheOverloadThatFits() {
    Order order = new Order();
    assertThat(Stream.of(1, "1", 1.5).map(argument -> call(order, "pick", argument)))
        .containsExactly("int", "text", "text");
    assertThat(call(order, "count", Map.of("count", 2), Map.of("count", 3, "size", "SMALL")))
        .isEqualTo(5.0);
  }

  @Test
  public void lambdasAreFunctions() {
    UnaryOperator<String> shout = text -> text + "!";
    assertThat(call(ModelObject.of("shout", shout), "shout", "hi")).isEqualTo("hi!");
  }

  @Test
  public void failuresNameTheirCause() {
    Order order = new Order();
    assertThatThrownBy(() -> call(order, "fail"))
        .hasMessage("Order.fail failed: java.lang.IllegalStateException: out of stock");
    assertThatThrownBy(() -> call(order, "count", Map.of("count", 1.5)))
        .hasMessage("cannot call Order.count: count: cannot convert 1.5 to int");
    assertThatThrownBy(() -> Values.setProperty(order, "paid", true))
        .hasMessage("cannot set Order.paid: it has no public setter or field");
    assertThatThrownBy(() -> call(List.of(1), "push", 2))
        .hasMessage("the Java collection is read-only");
    assertThatThrownBy(() -> Values.copy(new Endless())).hasMessageContaining("500 levels");
  }

  @Test
  public void nothingLeadsToClassesLoadersOrStatics() {
    Order order = new Order();
    ClassLoader ownLoader = new ClassLoader() {};
    List<Object> targets =
        List.of(
            order,
            order.smuggle(),
            ownLoader,
            "text",
            1.0,
            Size.SMALL,
            order.codes,
            order.stock,
            Duration.ZERO,
            order.getDue(),
            new ModelDate(0),
            new ModelObject(),
            Values.property(order, "pick"),
            Thread.currentThread(),
            new java.io.File("."));
    List<String> names =
        List.of(
            "class",
            "getClass",
            "declaringClass",
            "classLoader",
            "getClassLoader",
            "loader",
            "getLoader",
            "loadClass",
            "forName",
            "methods",
            "constructor",
            "__proto__",
            "SECRET",
            "secret",
            "now",
            "ofDays",
            "wait",
            "notify",
            "target",
            "overloads",
            "delete",
            "contextClassLoader");
    for (Object target : targets) {
      for (String name : names) {
        assertThat(Values.property(target, name))
            .as("%s of %s", name, target)
            .isSameAs(Undefined.VALUE);
      }
    }
  }

  @Test
  public void aClassThatWasReflectedOnCanBeUnloaded() throws Exception {
    WeakReference<ClassLoader> loader = readABeanFromItsOwnLoader();
    for (int i = 0; i < 20 && !loader.refersTo(null); i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> readABeanFromItsOwnLoader() throws Exception {
    java.net.URL[] path = {Endless.class.getProtectionDomain().getCodeSource().getLocation()};
    try (var loader = new java.net.URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Object bean = loader.loadClass(Endless.class.getName()).getConstructor().newInstance();
      assertThat(Values.property(bean, "next").getClass().getClassLoader()).isSameAs(loader);
      return new WeakReference<>(loader);
    }
  }
}
