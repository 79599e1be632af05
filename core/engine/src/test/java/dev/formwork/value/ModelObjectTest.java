package dev.formwork.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.testng.annotations.Test;

public class ModelObjectTest {
  @Test
  public void ordersWholeNumbersFirstAndTheRestAsAdded() {
    ModelObject object = ModelObject.of("b", 1, "10", 1, "a", 1, "9", 1, "01", 1);
    object.remove("b");
    object.put("b", 2);
    assertThat(object.keys()).containsExactly("9", "10", "a", "01", "b");
  }

  @Test
  public void readingAMissingKeyDoesNotGiveItAPlace() {
    ModelObject object = new ModelObject();
    Probe reader = Probe.reading(() -> object.property("late"));
    object.put("early", 1);
    assertThat(reader.isMarked()).isFalse();
    assertThat(object).hasSize(1);
    object.put("late", Undefined.VALUE);
    assertThat(reader.isMarked()).isTrue();
    assertThat(object.keys()).containsExactly("early", "late");
  }

  @Test
  public void tellsAbsentFromNullAndUndefined() {
    ModelObject object = ModelObject.of("null", null, "undefined", Undefined.VALUE);
    assertThat(object.getOrDefault("null", "absent")).isNull();
    assertThat(object.getOrDefault("undefined", "absent")).isSameAs(Undefined.VALUE);
    assertThat(object.getOrDefault("other", "absent")).isEqualTo("absent");
  }

  @Test
  public void aWriteMarksOnlyTheReadersOfItsKey() {
    ModelObject object = ModelObject.of("a", 1, "b", 2);
    Probe ofA = Probe.reading(() -> object.get("a"));
    Probe ofB = Probe.reading(() -> object.get("b"));
    Probe ofKeys = Probe.reading(object::keys);
    object.put("a", 5);
    assertThat(List.of(ofA.isMarked(), ofB.isMarked(), ofKeys.isMarked()))
        .containsExactly(true, false, false);
    object.remove("b");
    assertThat(List.of(ofB.isMarked(), ofKeys.isMarked())).containsExactly(true, true);
  }

  @Test
  public void writingTheSameValueMarksNobody() {
    ModelObject object = ModelObject.of("n", 1, "s", "text", "nan", Double.NaN);
    Probe reader = Probe.reading(() -> Json.write(object));
    object.putAll(Map.of("n", 1L, "s", new StringBuilder("text"), "nan", Double.NaN));
    assertThat(reader.isMarked()).isFalse();
  }

  @Test
  public void aReaderOfAMissingKeyOutlastsMuchComingAndGoing() {
    ModelObject object = new ModelObject();
    Probe reader = Probe.reading(() -> object.get("awaited"));
    for (int i = 0; i < 1000; i++) {
      object.put("k" + i, i);
      object.remove("k" + i);
    }
    assertThat(reader.isMarked()).isFalse();
    object.put("awaited", true);
    assertThat(reader.isMarked()).isTrue();
  }

  @Test
  public void behavesLikeALinkedMapUnderRandomEdits() {
    Random random = new Random(1);
    ModelObject object = new ModelObject();
    Map<String, Object> reference = new LinkedHashMap<>();
    for (int i = 0; i < 5000; i++) {
      String key = "k" + random.nextInt(1 + i / 20);
      if (random.nextBoolean()) {
        assertThat(object.put(key, "v" + i)).isEqualTo(reference.put(key, "v" + i));
      } else {
        assertThat(object.remove(key)).isEqualTo(reference.remove(key));
      }
    }
    assertThat(object).containsExactlyEntriesOf(reference);
  }
}
