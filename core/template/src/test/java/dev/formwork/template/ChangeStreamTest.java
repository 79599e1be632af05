package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.testng.annotations.Test;

public class ChangeStreamTest {
  private static String numbers(int count) {
    return IntStream.range(0, count).boxed().toList().toString();
  }

  @Test
  public void sendsOnlyWhatChanged() {
    OpenTemplate form = new OpenTemplate("<p title='{{a}}'>{{a}}</p><b>{{b}}</b>", "a = 1; b = 2");
    int paragraph = form.first("p").id();
    int text = form.first("p").children().get(0).id();

    assertThat(form.apply("a = 3"))
        .containsExactly(
            new ViewChange.AttributeChanged(paragraph, "title", Optional.of("3")),
            new ViewChange.TextChanged(text, "3"));
    assertThat(form.apply("unrelated = 1")).isEmpty();
  }

  @Test
  public void leavesNoTraceOfWhatWasUndoneInTheSameTurn() {
    OpenTemplate form =
        new OpenTemplate("<p ng-class='{on: a}'>{{a}}</p><b ng-if='a'>{{a}}</b>", "a = 0");
    form.apply("a = 1");
    form.apply("a = 0");

    List<ViewChange> changes =
        form.changesOf(
            () ->
                form.scope
                    .digest()
                    .accessLater(
                        () -> {
                          form.scope.apply("a = 1");
                          form.scope.apply("a = 0");
                        }));

    assertThat(changes).isEmpty();
  }

  @Test
  public void describesANewSubtreeAsOneFinishedInsertion() {
    OpenTemplate form =
        new OpenTemplate("<ul ng-if='open'><li ng-repeat='n in [1, 2]' id='{{n}}'>{{n}}</ul>", "");

    assertThat(form.apply("open = true")).singleElement().isInstanceOf(ViewChange.Inserted.class);
    assertThat(form.text()).isEqualTo("12");
    int list = form.first("ul").id();
    assertThat(form.apply("open = false")).containsExactly(new ViewChange.Removed(list));
    assertThat(form.view.element(list)).isEmpty();
  }

  @Test
  public void movesOneRowWhenTheFirstOfManyGoesToTheEnd() {
    OpenTemplate form =
        new OpenTemplate("<p ng-repeat='n in ns'>{{n}}</p>", "ns = " + numbers(500));
    int firstRow = form.first("p").id();

    assertThat(form.apply("ns.push(ns.shift())"))
        .singleElement()
        .isInstanceOfSatisfying(
            ViewChange.Moved.class, moved -> assertThat(moved.node()).isEqualTo(firstRow));
  }

  @Test
  public void addsAndRemovesARowWithOneChangeHoweverManyThereAre() {
    OpenTemplate form =
        new OpenTemplate("<p ng-repeat='n in ns'>{{n}}</p>", "ns = " + numbers(500));

    assertThat(form.apply("ns.unshift(-1)"))
        .singleElement()
        .isInstanceOf(ViewChange.Inserted.class);
    assertThat(form.apply("ns.splice(250, 1)"))
        .singleElement()
        .isInstanceOf(ViewChange.Removed.class);
  }

  @Test
  public void marksTypedTextAsAnEchoButNotTextFromTheModel() {
    OpenTemplate form = new OpenTemplate("<input ng-model='city'>", "");
    int field = form.first("input").id();

    assertThat(form.send(new ViewEvent.Typed(field, "Lima")))
        .contains(new ViewChange.ValueChanged(field, "Lima", true));
    assertThat(form.apply("city = 'Oslo'"))
        .contains(new ViewChange.ValueChanged(field, "Oslo", false));
  }

  @Test
  public void tellsTheTypistWhenTheFormPutsTheOldTextBack() {
    OpenTemplate form = new OpenTemplate("<input ng-model='a' ng-change='a = \"x\"'>", "a = 'x'");
    int field = form.first("input").id();

    assertThat(form.send(new ViewEvent.Typed(field, "xy")))
        .contains(new ViewChange.ValueChanged(field, "x", false));
  }

  @Test
  public void sendsWhatATimerChanged() {
    OpenTemplate form = new OpenTemplate("{{late}}", "");
    form.scope.timeout(Duration.ofSeconds(1), () -> form.scope.set("late", "now"));

    assertThat(form.changesOf(() -> form.timers.advance(Duration.ofSeconds(1)))).hasSize(1);
    assertThat(form.text()).isEqualTo("now");
  }

  @Test
  public void asksForTheFocusAfterAllOtherChanges() {
    OpenTemplate form =
        new OpenTemplate("<b ng-click='$event.target.focus(); n = 1'>{{n}}</b>", "");
    int target = form.first("b").id();

    assertThat(form.send(new ViewEvent.Clicked(target)))
        .hasSize(2)
        .endsWith(new ViewChange.FocusRequested(target));
  }

  @Test
  public void doesNotTellANewSubscriberWhatItCanAlreadySee() {
    OpenTemplate form = new OpenTemplate("<p ng-if='open'></p>", "");
    List<ViewChange> heard = new ArrayList<>();

    form.scope
        .digest()
        .accessLater(
            () -> {
              form.scope.apply("open = true");
              form.view.subscribe(heard::addAll);
            });
    assertThat(heard).isEmpty();

    form.apply("open = false");
    assertThat(heard).hasSize(1);
  }

  @Test
  public void goesOnToOtherSubscribersWhenOneThrows() {
    OpenTemplate form = new OpenTemplate("{{a}}", "");
    List<ViewChange> heard = new ArrayList<>();
    form.view.subscribe(
        batch -> {
          throw new IllegalStateException("broken adapter");
        });
    form.view.subscribe(heard::addAll);

    form.apply("a = 1");

    assertThat(heard).hasSize(1);
    assertThat(form.errors)
        .singleElement()
        .hasToString("java.lang.IllegalStateException: broken adapter");
  }

  @Test
  public void keepsACopyEqualThroughRandomEditsOfNestedRows() {
    String html =
        """
        <i ng-repeat-start='n in rows' ng-if='n % 3 != hidden'>{{n}}</i>,\
        <b ng-repeat-end ng-repeat='m in inner' ng-class='{odd: $odd}'>{{m}}</b>\
        """;
    OpenTemplate form = new OpenTemplate(html, "");
    Random random = new Random(7);
    for (int turn = 0; turn < 200; turn++) {
      List<Integer> rows = someOf(8, random);
      List<Integer> inner = someOf(3, random);
      int hidden = random.nextInt(4);
      String detour = "rows = %s; inner = %s".formatted(someOf(8, random), someOf(3, random));

      form.changesOf(
          () ->
              form.scope
                  .digest()
                  .accessLater(
                      () -> {
                        form.scope.apply(detour);
                        form.scope.apply(
                            "rows = %s; inner = %s; hidden = %d".formatted(rows, inner, hidden));
                      }));

      String tail = "," + inner.stream().map(String::valueOf).collect(Collectors.joining());
      assertThat(form.text())
          .isEqualTo(
              rows.stream()
                  .map(n -> (n % 3 == hidden ? "" : n) + tail)
                  .collect(Collectors.joining()));
    }
    assertThat(form.errors).isEmpty();
  }

  private static List<Integer> someOf(int count, Random random) {
    List<Integer> all = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(all, random);
    return all.subList(0, random.nextInt(count + 1));
  }
}
