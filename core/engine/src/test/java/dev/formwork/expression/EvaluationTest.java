package dev.formwork.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.value.ModelDate;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelPattern;
import dev.formwork.value.Values;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class EvaluationTest {
  /** Each line is an expression, an arrow, and its value as {@link Values#describe} writes it. */
  private static final String EXAMPLES =
      """
      2 + 3 * 4 - 6 / 2 % 2 → 13
      20 - 5 - 3 → 12
      1 < 2 == true && 0 || 'last' → "last"
      n > 9 ? 'high' : n > 5 ? 'middle' : 'low' → "middle"
      [missing + 1, 5 - missing, missing * 2, 'x' + missing] → [1,5,NaN,"x"]
      ['4' + 2, '4' - 2, null + 1, [1, 2] + 3, {} + ''] → ["42",2,1,"1,23","[object Object]"]
      [1 == '1', null == 0, null == missing, [5] == 5, list == list] → [true,false,true,true,true]
      [0 / 0 === 0 / 0, 0 === -0, '10' < '9', '10' < 9, 1 / 0 >= 1 / 0] → [false,true,true,false,true]
      [missing.a.b, missing(), list.nothing(n = 0), n] → [undefined,undefined,undefined,7]
      [list[1], list['0'], list[9], list[-1], s[0], s.length] → [30,5,undefined,undefined,"G",9]
      {n, 'a b': 1, [s]: 2, 3: 4,} → {"3":4,"n":7,"a b":1,"Green Tea":2}
      a.b[0].c = 1; a → {"b":{"0":{"c":1}}}
      ;a = b = 2;; a + b; → 4
      list[3] = 1; list → [5,30,undefined,1]
      [this.n, $locals, this] → [7,undefined,"$SCOPE"]
      [s.slice(-3), s.substring(5, 2), s.substr(6, 2), s.at(-1)] → ["Tea","een","Te","a"]
      [s.split(' '), 'abc'.split('', 2), ''.split(',')] → [["Green","Tea"],["a","b"],[""]]
      [s.replace('e', '[$&]'), s.replaceAll('e', '$$')] → ["Gr[e]en Tea","Gr$$n T$a"]
      ['7'.padStart(3, '0'), ' a '.trim(), 'ab'.repeat(2)] → ["007","a","abab"]
      [s.replace(word, '$2$1'), word.test('a'), s.match(word)] → ["reenG eaT",false,["Green","Tea"]]
      [(1.005).toFixed(2), (-2.5).toFixed(), (1e21).toFixed(2)] → ["1.00","-3","1e+21"]
      [(1234.5).toPrecision(2), n.toExponential(1), (255.5).toString(16)] → ["1.2e+3","7.0e+0","ff.8"]
      (1234.5).toLocaleString('de-DE', {minimumFractionDigits: 2}) → "1.234,50"
      [list.push(100), list.sort().join(), list.splice(1, 1, 'x'), list] → [3,"100,30,5",[30],[100,"x",5]]
      [list.concat([1], 2), list.slice(-1), [[1], [[2]]].flat()] → [[5,30,1,2],[30],[1,[2]]]
      [list.map(half), list.filter(big), list.findIndex(big), list.every(big)] → [[2.5,15],[30],1,false]
      [[10, 9, 1].sort(minus), list.reduce(minus), list.reduceRight(minus, 0)] → [[1,9,10],-25,-35]
      [minus.call(null, 3, 1), minus.apply(null, list), minus.bind(null, 9)(1)] → [2,-25,8]
      [{a: missing}.hasOwnProperty('a'), list.hasOwnProperty(2)] → [true,false]
      [when.getMonth(), when.getDay(), when.toDateString()] → [1,4,"Thu Feb 29 2024"]
      when.setMonth(12, 0); when.toISOString() → "2024-12-31T23:45:00.000Z"
      when.setHours('x'); [when.getTime(), '' + when] → [NaN,"Invalid Date"]
      """;

  private static PlainEnvironment environment() {
    PlainEnvironment environment =
        new PlainEnvironment("{'n': 7, 's': 'Green Tea', 'list': [5, 30]}");
    ModelFunction half = (self, arguments) -> (Double) arguments.get(0) / 2;
    ModelFunction big = (self, arguments) -> (Double) arguments.get(0) > 10;
    ModelFunction minus =
        (self, arguments) -> (Double) arguments.get(0) - (Double) arguments.get(1);
    environment.model.putAll(Map.of("half", half, "big", big, "minus", minus));
    environment.model.put("when", ModelDate.parse("2024-02-29T23:45Z"));
    environment.model.put("word", ModelPattern.compile("([A-Z])(\\w+)", "g"));
    return environment;
  }

  @DataProvider
  Iterator<Object[]> examples() {
    return EXAMPLES.lines().map(line -> (Object[]) line.split(" → ")).iterator();
  }

  @Test(dataProvider = "examples")
  public void evaluatesAsAngularJsDoes(String expression, String value) {
    assertThat(Values.describe(environment().eval(expression))).isEqualTo(value);
  }

  @Test
  public void datesAreLocalToTheEnvironment() {
    PlainEnvironment environment = environment();
    environment.zone = ZoneId.of("Europe/Oslo");
    assertThat(environment.eval("[when.getDate(), when.getUTCDate(), when.getTimezoneOffset()]"))
        .isEqualTo(List.of(1.0, 29.0, -60.0));
  }

  @Test
  public void localsHideTheEnvironmentAndTakeAssignments() {
    PlainEnvironment environment = environment();
    Object value =
        Expression.parse("n = n + 1; [n, this.n, $locals.n]").evaluate(environment, Map.of("n", 1));
    assertThat(value).isEqualTo(List.of(2.0, 7.0, 2.0));
  }

  @Test
  public void aFunctionIsCalledOnItsOwner() {
    PlainEnvironment environment = new PlainEnvironment("{'user': {'name': 'Zoë'}}");
    ModelFunction greet = (self, arguments) -> Values.property(self, "name");
    Expression.parse("user.greet").assign(environment, greet);
    assertThat(environment.eval("user.greet()")).isEqualTo("Zoë");
  }

  @Test
  public void anUnknownFilterIsRefusedBeforeAnythingChanges() {
    PlainEnvironment environment = environment();
    assertThatExceptionOfType(ExpressionException.class)
        .isThrownBy(() -> environment.eval("n = 1; false && (n | nope)"))
        .matches(fault -> fault.code().equals("unpr") && fault.offset() == 21);
    assertThat(environment.eval("n")).isEqualTo(7.0);
  }

  @Test
  public void failuresNameTheirCause() {
    PlainEnvironment environment = environment();
    assertThatThrownBy(() -> environment.eval("s.length()"))
        .hasMessage("s.length is not a function but 9");
    assertThatThrownBy(() -> environment.eval("n.x = 1")).hasMessage("cannot set \"x\" on 7");
    assertThatThrownBy(() -> environment.eval("s.repeat(1e9)"))
        .hasMessageContaining("would be longer than");
    assertThatThrownBy(() -> Expression.parse("n + 1").assign(environment, 1))
        .hasMessage("only a name or a property can be assigned to in [n + 1]");
  }
}
