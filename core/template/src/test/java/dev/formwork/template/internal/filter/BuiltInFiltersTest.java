package dev.formwork.template.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Expression;
import dev.formwork.expression.Filter;
import dev.formwork.problem.FormworkException;
import dev.formwork.value.Json;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class BuiltInFiltersTest {
  /** Each line is an expression, an arrow, and its value as {@link Values#describe} writes it. */
  private static final String EXAMPLES =
      """
      1234.5678 | number → "1,234.568"
      1.005 | number:2 → "1.01"
      -0.004 | number:2 → "0.00"
      1250 | number:-2 → "1,300"
      1e23 | number → "1e+23"
      [('x' | number), (null | number), (-1 / 0 | number)] → ["",null,"-∞"]
      -1234.5 | currency → "-$1,234.50"
      1234.5 | currency:'€':0 → "€1,235"
      when | date → "Mar 5, 2024"
      when | date:'short' → "3/5/24 10:07 PM"
      when | date:"EEE d MMMM yyy 'o''clock' hh:mm:ss.sss ww" → "Tue 5 March yyy o'clock 10:07:09.045 10"
      when | date:'d HH:mm Z':'+05:30' → "6 03:37 +0530"
      '2021-01-01' | date:'w' → "0"
      '2024-02-30T01:00+02:00' | date:'M/d H' → "2/29 23"
      'soon' | date → "soon"
      {a: [1], $$b: 2} | json:0 → "{\\"a\\":[1]}"
      [('Straße' | uppercase), ('ÉI' | lowercase), (1 | uppercase)] → ["STRASSE","éi",1]
      [([1, 2, 3] | limitTo:-2), ('form' | limitTo:2:1), (123 | limitTo:'x')] → [[2,3],"or",123]
      people | filter:'OS' | names → "Noor,Pavel"
      people | filter:'!os' | names → "ines"
      people | filter:{home: {city: 'lim'}} | names → "ines"
      people | filter:{home: 'lim'} | names → ""
      people | filter:{any: 'Oslo', age: 29}:true:'any' | names → "Pavel"
      people | orderBy:'name' | names → "ines,Noor,Pavel"
      people | orderBy:['age', '-name'] | names → "Pavel,ines,Noor"
      people | orderBy:'home.city':true | names → "Pavel,Noor,ines"
      [10, 9] | orderBy:'toString()' → [10,9]
      [undefined, 'b', null, 2, true] | orderBy → [true,2,"b",null,undefined]
      """;

  private static final String PEOPLE =
      """
      [{"name": "Noor", "age": 41, "home": {"city": "Oslo"}},
       {"name": "ines", "age": 29, "home": {"city": "Lima"}, "$note": "Oslo"},
       {"name": "Pavel", "age": 29, "home": {"city": "Oslo"}}]
      """;

  record Person(String name, int age) {}

  private record Setting(Locale locale, ZoneId zone, ModelObject model) implements Environment {
    Setting(Locale locale, ZoneId zone) {
      this(
          locale,
          zone,
          ModelObject.of(
              "people", Json.parse(PEOPLE), "when", Instant.parse("2024-03-05T22:07:09.045Z")));
    }

    Setting() {
      this(Locale.US, ZoneOffset.UTC);
    }

    Object eval(String expression) {
      return Expression.parse(expression).evaluate(this);
    }

    @Override
    public Object property(String name) {
      return model.property(name);
    }

    @Override
    public Filter filter(String name) {
      return BuiltInFilters.all().stream()
          .filter(filter -> filter.name().equals(name))
          .findFirst()
          .orElse(Filter.of("names", (people, arguments) -> names(people)));
    }

    private static String names(Object people) {
      return Values.toText(
          Values.asList(people).stream().map(p -> Values.property(p, "name")).toList());
    }
  }

  @DataProvider
  Iterator<Object[]> examples() {
    return EXAMPLES.lines().map(line -> (Object[]) line.split(" → ")).iterator();
  }

  @Test(dataProvider = "examples")
  public void filterAsAngularJsDoes(String expression, String value) {
    assertThat(Values.describe(new Setting().eval(expression))).isEqualTo(value);
  }

  @Test
  public void followTheLocaleAndZone() {
    Setting german = new Setting(Locale.GERMANY, ZoneId.of("Asia/Tokyo"));
    assertThat(german.eval("1234.5 | number")).isEqualTo("1.234,5");
    assertThat(german.eval("1234.5 | currency")).isEqualTo("1.234,50\240€");
    assertThat(german.eval("1234.5 | currency:''")).isEqualTo("1.234,50");
    assertThat(german.eval("when | date:'longDate'")).isEqualTo("6. März 2024");
    assertThat(german.eval("when | date:'EEEE H Z'")).isEqualTo("Mittwoch 7 +0900");
    assertThat(new Setting(Locale.JAPAN, ZoneOffset.UTC).eval("1234.5 | currency:'¥'"))
        .isEqualTo("¥1,235");
    assertThat(new Setting(Locale.ENGLISH, ZoneOffset.UTC).eval("1 | currency")).isEqualTo("$1.00");
  }

  @Test
  public void workOnJavaCollectionsOfRecords() {
    Setting setting = new Setting();
    setting
        .model()
        .put(
            "staff",
            Set.of(new Person("Mara", 35), new Person("Tomas", 28), new Person("Noor", 41)));
    assertThat(setting.eval("staff | filter:'a' | orderBy:'age' | limitTo:5 | names"))
        .isEqualTo("Tomas,Mara");
  }

  @Test
  public void takeFunctionsFromTheModel() {
    Setting setting = new Setting();
    ModelFunction odd = (self, arguments) -> (Double) arguments.get(0) % 2 == 1;
    ModelFunction backwards =
        (self, pair) ->
            (Double) Values.property(pair.get(1), "value")
                - (Double) Values.property(pair.get(0), "value");
    setting.model().putAll(Map.of("odd", odd, "backwards", backwards));
    assertThat(setting.eval("[1, 2, 3] | filter:odd | orderBy:'':false:backwards"))
        .isEqualTo(List.of(3.0, 1.0));
  }

  @Test
  public void refuseWhatTheyCannotWorkOn() {
    Setting setting = new Setting();
    assertThatExceptionOfType(FormworkException.class)
        .isThrownBy(() -> setting.eval("{a: 1} | orderBy"))
        .withMessage("orderBy needs an array, not {\"a\":1}")
        .matches(failure -> failure.code().equals("notarray"));
    assertThatThrownBy(() -> setting.eval("1 | number:1e9")).hasMessageContaining("up to 340");
    assertThatThrownBy(() -> setting.eval("people[0].self = people[0]; people | filter:'zzz'"))
        .hasMessageContaining("contains itself");
  }
}
