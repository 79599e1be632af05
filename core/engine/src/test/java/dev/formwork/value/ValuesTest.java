package dev.formwork.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ValuesTest {
  @DataProvider
  Object[][] numbers() {
    return new Object[][] {
      {-0.0, "0"},
      {0.1 + 0.2, "0.30000000000000004"},
      {2e23, "2e+23"},
      {1e20, "100000000000000000000"},
      {1e21, "1e+21"},
      {0.000001, "0.000001"},
      {-1.5e-7, "-1.5e-7"},
      {Double.MIN_VALUE, "5e-324"},
      {0x1p-44, "5.684341886080802e-14"},
      {Double.NEGATIVE_INFINITY, "-Infinity"},
    };
  }

  @Test(dataProvider = "numbers")
  public void writesNumbersAsJavaScriptDoes(double number, String text) {
    assertThat(Values.toText(number)).isEqualTo(text);
  }

  @Test
  public void everyNumberReadsBackFromItsText() {
    new Random(2)
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(number -> assertThat(Values.toNumber(Values.toText(number))).isEqualTo(number));
  }

  @Test
  public void readsNumbersByJavaScriptsRulesAndNotJavas() {
    assertThat(Stream.of("", " 12\n", "0x1f", "1.", "1e3").map(Values::toNumber))
        .containsExactly(0.0, 12.0, 31.0, 1.0, 1000.0);
    assertThat(Stream.of("1d", "1f", "0x1p3", "-0x1", "1 2", ".").map(Values::toNumber))
        .containsOnly(Double.NaN);
    assertThat(Values.parseInt(" -12.9px")).isEqualTo(-12);
    assertThat(Values.parseFloat("1.5e2x")).isEqualTo(150);
  }

  @Test
  public void deepEqualsSkipsDollarKeysFunctionsAndUndefined() {
    ModelFunction function = (self, arguments) -> null;
    ModelObject plain = ModelObject.of("a", List.of(Double.NaN, new ModelDate(5)));
    ModelObject noisy =
        ModelObject.of(
            "$b",
            1,
            "f",
            function,
            "u",
            Undefined.VALUE,
            "a",
            List.of(Double.NaN, new ModelDate(5)));
    assertThat(Values.deepEquals(plain, noisy)).isTrue();
    assertThat(Values.deepEquals(noisy, plain)).isTrue();
    noisy.put("u", null);
    assertThat(Values.deepEquals(plain, noisy)).isFalse();
    assertThat(Values.deepEquals(noisy, plain)).isFalse();
    assertThat(Values.deepEquals(new ModelList(), new ModelObject())).isFalse();
  }

  @Test
  public void copiesKeepCyclesAndShareNothingThatCanChange() {
    ModelDate date = new ModelDate(5);
    ModelObject original = ModelObject.of("when", date, "$$hashKey", "object:1");
    original.put("self", original);
    ModelObject copy = (ModelObject) Values.copy(original);
    assertThat(copy.keys()).containsExactly("when", "self");
    assertThat(copy.get("self")).isSameAs(copy);
    assertThat(Values.deepEquals(original, copy)).isTrue();
    date.setTime(6);
    assertThat(Values.deepEquals(original, copy)).isFalse();
  }

  @Test
  public void depthCostsNoStack() {
    ModelList deep = new ModelList();
    for (int i = 0; i < 50_000; i++) {
      deep = ModelList.of(deep);
    }
    ModelList outermost = deep;
    assertThat(Values.deepEquals(outermost, Values.copy(outermost))).isTrue();
    assertThat(Values.describe(outermost)).hasSizeLessThan(210);
    assertThatThrownBy(() -> Values.toText(outermost)).hasMessageContaining("500 levels");
    assertThatThrownBy(() -> Json.write(outermost)).hasMessageContaining("500 levels");
  }

  @Test
  public void aListThatContainsItselfJoinsAsNothing() {
    ModelList list = ModelList.of(1);
    list.add(list);
    assertThat(Values.toText(list)).isEqualTo("1,");
    assertThat(Values.describe(list)).isEqualTo("[1,…]");
  }

  @Test
  public void movingADateMarksItsReaders() {
    ModelDate date = ModelDate.parse("2024-02-29T00:00:00.000Z");
    Probe reader = Probe.reading(() -> Values.display(date));
    date.setTime(date.time());
    assertThat(reader.isMarked()).isFalse();
    date.setTime(0);
    assertThat(reader.isMarked()).isTrue();
  }

  @Test
  public void onlyFunctionsThatNobodyVouchesForArePolled() {
    ModelFunction function = (self, arguments) -> 1;
    assertThat(Probe.reading(() -> Values.call(function, null, List.of())).isPolled()).isTrue();
    assertThat(
            Probe.reading(() -> Values.call(ModelFunction.tracked(function), null, List.of()))
                .isPolled())
        .isFalse();
    assertThat(
            Probe.reading(() -> Values.call(Values.property("a", "trim"), "a", List.of()))
                .isPolled())
        .isFalse();
  }

  @Test
  public void sortingSurvivesAComparisonThatContradictsItself() {
    Random random = new Random(3);
    List<Integer> items = IntStream.range(0, 500).boxed().toList();
    assertThat(Values.sorted(items, (a, b) -> random.nextInt(3) - 1))
        .containsExactlyInAnyOrderElementsOf(items);
  }
}
