package dev.formwork.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.testng.annotations.Test;

public class ModelListTest {
  @Test
  public void settingAnElementSparesTheReadersOfOthers() {
    ModelList list = ModelList.of("a", "b");
    Probe first = Probe.reading(() -> list.element(0));
    Probe second = Probe.reading(() -> list.element(1));
    Probe length = Probe.reading(list::size);
    Probe all = Probe.reading(() -> Json.write(list));
    list.set(1, "c");
    assertThat(Stream.of(first, second, length, all).map(Probe::isMarked))
        .containsExactly(false, true, false, true);
  }

  @Test
  public void removingMarksTheElementsThatMove() {
    ModelList list = ModelList.of("a", "b", "c");
    Probe first = Probe.reading(() -> list.element(0));
    Probe last = Probe.reading(() -> list.element(2));
    list.remove(1);
    assertThat(Stream.of(first, last).map(Probe::isMarked)).containsExactly(false, true);
  }

  @Test
  public void addingMarksThoseWhoLookedPastTheEnd() {
    ModelList list = ModelList.of("a");
    Probe inside = Probe.reading(() -> list.element(0));
    Probe beyond = Probe.reading(() -> list.element(1));
    list.add("b");
    assertThat(Stream.of(inside, beyond).map(Probe::isMarked)).containsExactly(false, true);
  }

  @Test
  public void streamingAnEmptyListStillDependsOnIt() {
    ModelList list = new ModelList();
    Probe reader = Probe.reading(() -> list.stream().forEach(Values::toText));
    list.add(1);
    assertThat(reader.isMarked()).isTrue();
  }

  @Test
  public void canBeAddedToItself() {
    ModelList list = ModelList.of(1, 2);
    list.addAll(list.subList(0, 2));
    assertThat(list).containsExactly(1.0, 2.0, 1.0, 2.0);
  }

  @Test
  public void refusesToGrowWithoutBound() {
    assertThatThrownBy(() -> Values.setProperty(new ModelList(), "4000000000", 1))
        .hasMessage("an array cannot grow by more than 1000000 at once");
  }
}
