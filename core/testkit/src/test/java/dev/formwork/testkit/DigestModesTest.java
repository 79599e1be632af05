package dev.formwork.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.standard.StandardRules;
import dev.formwork.testkit.internal.play.Move;
import dev.formwork.testkit.internal.play.Stage;
import dev.formwork.testkit.internal.script.Entry;
import dev.formwork.testkit.internal.script.Script;
import dev.formwork.testkit.internal.script.Step;
import dev.formwork.testkit.internal.standin.StandIns;
import dev.formwork.value.Json;
import dev.formwork.value.ModelObject;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import dev.formwork.view.ViewNode;
import dev.formwork.view.ViewText;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.testng.annotations.Test;

/**
 * Plays random edits on random templates with the tracked digest and with the one that polls every
 * watcher, and expects the same tree, model and errors after each. {@code -Dforms=N} plays more.
 */
public class DigestModesTest {
  private static final int FORMS = Integer.getInteger("forms", 150);
  private static final int EDITS = 25;
  private static final List<String> TEXTS = List.of("", "x", "ab", "a, b", "1", "3", "abcd");

  @Test
  public void trackingNeverChangesAResult() {
    long tracked = 0;
    long polled = 0;
    int editsThatShowed = 0;
    for (int seed = 0; seed < FORMS; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      RandomForm form = new RandomForm(random);
      String template = form.template();
      try (Copy fast = new Copy(template, false);
          Copy reference = new Copy(template, true)) {
        List<Object> story = new ArrayList<>(List.of("seed " + seed, template));
        List<String> before = sameInBoth(fast, reference, story);
        for (int edit = 0; edit < EDITS; edit++) {
          Move move = move(random, form, reference.stage.view());
          story.add(move.event() == null ? move.step() : move.event());
          fast.stage.perform(move);
          reference.stage.perform(move);
          List<String> after = sameInBoth(fast, reference, story);
          editsThatShowed += after.equals(before) ? 0 : 1;
          before = after;
        }
        tracked += fast.stage.digest().statistics().evaluations();
        polled += reference.stage.digest().statistics().evaluations();
      }
    }
    assertThat(editsThatShowed).as("edits that changed something").isGreaterThan(FORMS * EDITS / 2);
    assertThat(tracked).as("evaluations with tracking").isLessThan(polled / 3);
  }

  private static List<String> sameInBoth(Copy fast, Copy reference, List<Object> story) {
    List<String> expected = reference.snapshot();
    List<String> seen = fast.snapshot();
    if (!seen.equals(expected)) {
      assertThat(seen).as("%s", story).containsExactlyElementsOf(expected);
    }
    return seen;
  }

  private static Move move(Random random, RandomForm form, View view) {
    List<ViewElement> controls =
        view.root()
            .descendants()
            .filter(e -> e.model().isPresent() || e.tag().equals("button"))
            .toList();
    int kind = random.nextInt(10);
    if (kind < 3 || controls.isEmpty()) {
      return new Move(new Step.Eval(form.change()), null);
    }
    Step wait = new Step.Wait(20);
    return new Move(wait, kind == 3 ? null : event(random, any(random, controls)));
  }

  private static ViewEvent event(Random random, ViewElement control) {
    if (random.nextInt(5) == 0) {
      return new ViewEvent.Blurred(control.id());
    }
    if (control.tag().equals("select")) {
      List<Integer> options = control.descendants().map(ViewElement::id).toList();
      return new ViewEvent.Chosen(
          control.id(), options.isEmpty() ? options : List.of(any(random, options)));
    }
    boolean holdsText =
        control.tag().equals("input")
            && control.attribute("type").orElse("number").equals("number");
    return holdsText
        ? new ViewEvent.Typed(control.id(), any(random, TEXTS))
        : new ViewEvent.Clicked(control.id());
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static final class Copy implements AutoCloseable {
    private final Set<String> errors = new TreeSet<>();
    private final Stage stage;

    Copy(String template, boolean pollEverything) {
      ModelObject scenario = (ModelObject) Json.parse(RandomForm.SETTING);
      scenario.put("template", template);
      Entry entry = new Entry("", scenario);
      Plugins plugins = Plugins.of(StandardRules.all()).with(StandIns.read(entry));
      stage =
          new Stage(
              Script.read(entry),
              plugins,
              pollEverything,
              failure -> errors.add(FormworkException.codeOf(failure)));
      assertThat(stage.open().isLinked()).as("%s in %s", errors, template).isTrue();
    }

    List<String> snapshot() {
      List<String> lines = new ArrayList<>();
      lines.add(errors + Json.write(stage.view().scope().eval("[a, n, on, o, rows, words]")));
      errors.clear();
      describe(stage.view().root(), lines);
      return lines;
    }

    private static void describe(ViewNode node, List<String> lines) {
      if (node instanceof ViewText text) {
        lines.add(text.id() + " " + text.text());
      } else if (node instanceof ViewElement element) {
        boolean on = element.isChecked() || element.isSelected();
        lines.add(element.id() + " " + element.attributes() + " " + element.value() + " " + on);
        element.children().forEach(child -> describe(child, lines));
      }
    }

    @Override
    public void close() {
      stage.close();
    }
  }
}
