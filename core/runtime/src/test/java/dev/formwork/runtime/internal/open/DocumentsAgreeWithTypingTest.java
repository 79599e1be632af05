package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.Assessment;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.value.Json;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.testng.annotations.Test;

/** Random answers get the same errors, or are stored as the same data, by either way in. */
public class DocumentsAgreeWithTypingTest {
  private static final int SEEDS = 200;
  private static final String FORM =
      """
      <input id=name ng-model=m.name required ng-maxlength=5 ng-model-options="{debounce: 300}">
      <input id=to type=number ng-model=m.to ng-min=m.from ng-model-options="{updateOn: 'blur'}">
      <input id=from type=number ng-model=m.from max=8>
      <input id=day type=date ng-model=m.day min=2024-01-01>
      <input id=vat ng-if=m.firm ng-model=m.vat required pattern="[A-Z]+">
      <input id=firm type=checkbox ng-model=m.firm>
      <input id=tags ng-list ng-model=m.tags>
      <input id=small type=radio ng-model=m.size value=small>
      <input id=large type=radio ng-model=m.size value=large>
      <select id=plan ng-model=m.plan ng-options="p.id for p in plans" ng-required="m.size == 'large'"></select>
      <p ng-repeat="row in m.rows">
        <input id="item{{$index}}" ng-model=row.item required>
        <input id="part{{$parent.$index}}-{{$index}}" ng-repeat="part in row.parts" type=number
            ng-model=part.count min=1>
        <button id="more{{$index}}" type=button ng-click="row.parts.push({})"></button>
      </p>
      <button id=add type=button ng-click="m.rows.push({parts: []})"></button>
      """;
  private static final String MODEL = "{'m': {'rows': []}, 'plans': [{'id': 0}, {'id': 1}]}";

  @Test
  public void theApiAndTypingAgree() {
    Caller caller = new Caller(FORM, MODEL);
    int stored = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Page page = new Page(caller.runtime.forms.open("test", RuntimeFixture.VISITOR), "page");
      String json = Json.write(ModelObject.of("m", new Person(page, new Random(seed)).fillIn()));
      page.submit();
      caller.runtime.deliver();
      SubmitOutcome typed = page.outcomes.get(0);
      String expected = describe(typed, caller);
      page.form.close();

      Assessment posted = caller.submit(json, null);

      assertThat(describe(posted.outcome(), caller))
          .as("seed %s: %s", seed, json)
          .isEqualTo(expected);
      assertThat(posted.ignored()).as("seed %s", seed).isEmpty();
      stored += typed instanceof SubmitOutcome.Stored ? 1 : 0;
    }
    assertThat(stored).as("both verdicts are common").isBetween(SEEDS / 10, SEEDS * 9 / 10);
  }

  private static String describe(SubmitOutcome outcome, Caller caller) {
    return outcome instanceof SubmitOutcome.Refused refused
        ? refused.errors().stream()
            .map(e -> e.path() + " " + e.rule() + " " + e.message())
            .toList()
            .toString()
        : outcome.getClass().getSimpleName() + caller.lastStored();
  }

  /** Fills the page in, and writes down the answers with their keys in any order. */
  private record Person(Page page, Random random) {
    ModelObject fillIn() {
      ModelObject answers = new ModelObject();
      answers.put("name", type("name", "Zoë", " Al ", "Ada", "<b>", "Bo", "Augusta", ""));
      answers.put("from", type("from", 1.0, 2.5, 3.0, 0.0, 9.0));
      answers.put("to", type("to", 2.0, 7.0, 8.0, 10.0));
      if (random.nextBoolean()) {
        answers.put("day", type("day", "2024-02-29", "2031-12-01", "2023-12-31", "2025-06-01"));
        page.type("tags", "a, b");
        answers.put("tags", new ModelList(List.of("a", "b")));
      }
      if (random.nextBoolean()) {
        page.click("firm");
        answers.put("firm", true);
        answers.put("vat", type("vat", "DE", "AT", "NL", "de", ""));
      }
      String size = random.nextBoolean() ? "small" : "large";
      page.click(size);
      answers.put("size", size);
      if (random.nextInt(4) > 0) {
        answers.put("plan", choosePlan());
      }
      answers.put("rows", rows());
      List<String> keys = new ArrayList<>(answers.keys());
      Collections.shuffle(keys, random);
      ModelObject shuffled = new ModelObject();
      keys.forEach(key -> shuffled.put(key, answers.get(key)));
      return shuffled;
    }

    private ModelObject choosePlan() {
      int id = random.nextInt(2);
      ViewElement select = page.element("plan");
      List<Integer> option =
          select
              .descendants()
              .filter(each -> each.textContent().equals("" + id))
              .map(ViewElement::id)
              .toList();
      page.send(new ViewEvent.Chosen(select.id(), option));
      return ModelObject.of("id", (double) id);
    }

    private ModelList rows() {
      ModelList rows = new ModelList();
      for (int row = 0, count = random.nextInt(3); row < count; row++) {
        page.click("add");
        ModelList parts = new ModelList();
        for (int part = 0, more = random.nextInt(3); part < more; part++) {
          page.click("more" + row);
          parts.add(
              ModelObject.of("count", type("part" + row + "-" + part, 1.0, 2.0, 3.0, 4.0, 0.0)));
        }
        rows.add(
            ModelObject.of("parts", parts, "item", type("item" + row, "a", "b", "c", "d", "")));
      }
      return rows;
    }

    private Object type(String field, Object... values) {
      Object value = values[random.nextInt(values.length)];
      page.type(field, Values.toText(value));
      return value;
    }
  }
}
