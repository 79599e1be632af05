package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** However an expression comes by an object, it gets no further to classes, loaders or statics. */
public class SandboxTest {
  private static final List<String> NAMES =
      List.of(
          ("class getClass declaringClass getDeclaringClass classLoader getClassLoader loadClass"
                  + " forName methods getMethods module getModule protectionDomain simpleName"
                  + " invoke newInstance lookupClass findStatic contextClassLoader parent"
                  + " constructor __proto__ SECRET secret getSecret values wait notify")
              .split(" "));

  public enum Size {
    SMALL
  }

  public record Box(Object content, Class<?> type) {}

  /** A careless bean, which hands out what it should not under every kind of type. */
  public static final class Careless {
    public static final String SECRET = "classified";
    public final String label = "fine";
    public final Object field = Careless.class;
    public final Size size = Size.SMALL;
    public final Object loader = new ClassLoader("classified", null) {};
    public final Object method = Careless.class.getMethods()[0];
    public final Object lookup = MethodHandles.lookup();
    public final Object thread = Thread.currentThread();
    public final Object failure = new IllegalStateException();
    public final List<Object> list = List.of(Careless.class);
    public final Object array = new Class<?>[] {Careless.class};
    public final Map<String, Object> map = Map.of("type", Careless.class);
    public final Optional<Object> optional = Optional.of(Careless.class);
    public final Supplier<Object> supplier = () -> Careless.class;
    public final Box box = new Box(Careless.class, Careless.class);

    public static String getSecret() {
      return SECRET;
    }

    public Class<?> getType() {
      return Careless.class;
    }

    public Object disguised() {
      return Careless.class;
    }
  }

  @DataProvider
  public Object[] routes() {
    return ("bean bean.label bean.field bean.size size bean.loader bean.method bean.lookup"
            + " bean.thread bean.failure bean.list bean.list[0] bean.list.slice().at(0)"
            + " bean.array[0] bean.map bean.map.type bean.optional bean.supplier bean.supplier()"
            + " bean.box bean.box.content bean.box.type bean.type bean.getType() bean.disguised"
            + " bean.disguised() (bean.list|limitTo:1)[0] (bean.list|orderBy)[0] type this $root"
            + " $eval f f.x [] {} 'text' (1)")
        .split(" ");
  }

  @Test(dataProvider = "routes")
  public void noPropertyKeyCallOrFilterGetsFurther(String route) {
    Scope scope = scope();
    for (String name : NAMES) {
      scope.set("key", name);
      for (String step : List.of("." + name, "[key]", "[[key]]", "." + name + "('x')", "[key]()")) {
        assertThat(outcome(scope, route + step)).as(route + step).isSameAs(Undefined.VALUE);
      }
    }
    assertThat(Values.display(outcome(scope, route + " | json")))
        .doesNotContain("classified", "Careless", "java.");
    assertThat(Values.display(outcome(scope, "'' + " + route)))
        .doesNotContain("classified", "Careless", "java.");
  }

  @Test
  public void theBeanItselfIsWithinReach() {
    assertThat(scope().eval("bean.label + bean.size + bean.list.length")).isEqualTo("fineSMALL1");
    assertThat(scope().eval("([bean] | filter: {label: 'fine'}).length")).isEqualTo(1.0);
  }

  @Test
  public void filtersNeitherSearchNorSortByWhatIsHidden() {
    Scope scope = scope();
    for (String wanted :
        List.of(
            "'classified'",
            "'Careless'",
            "{class: {name: 'Careless'}}",
            "{field: {name: 'Careless'}}")) {
      assertThat(scope.eval("([bean, type] | filter: " + wanted + ").length"))
          .as(wanted)
          .isEqualTo(0.0);
    }
    scope.set("types", new ArrayList<>(List.of(String.class, Integer.class)));
    for (String key : List.of("name", "simpleName", "getName()")) {
      assertThat(scope.eval("(types | orderBy: '" + key + "')[0] === types[0]")).isEqualTo(true);
    }
  }

  private static Scope scope() {
    Scope scope = new OpenTemplate("<form name=f><input name=x ng-model=x></form>", "").scope;
    return scope.set("bean", new Careless()).set("type", Careless.class).set("size", Size.SMALL);
  }

  /** A refusal reveals as little as undefined does. */
  private static Object outcome(Scope scope, String expression) {
    Expression parsed = Expression.parse(expression);
    try {
      return parsed.evaluate(scope);
    } catch (FormworkException refused) {
      return Undefined.VALUE;
    }
  }
}
