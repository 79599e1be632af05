package dev.formwork.template.internal.control;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.value.Json;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.testng.annotations.Test;

public class ControlCostTest {
  private static final String ROWS =
      """
      <form name=f>
        <ng-form name=line ng-repeat="row in rows">
          <input id=text name=text ng-model=row.text>
          <label id=label for="box{{$index}}"></label>
          <input id="box{{$index}}" type=checkbox ng-model=row.on>
          <input id=radio type=radio name="r{{$index}}" ng-model=row.side value=left>
          <select id=list ng-model=row.size ng-options="s for s in sizes track by s"></select>
          <select multiple ng-model=row.tags><option ng-repeat="s in sizes">{{s}}</option></select>
          <div ng-messages=line.text.$error><p ng-message=required></p></div>
        </ng-form>
      </form>
      """;

  private record Cost(long evaluations, int changes) {}

  @Test
  public void editsCostTheSameInALargeFormAsInASmallOne() {
    Cost small = costOfEdits(3);

    assertThat(small.changes()).isPositive();
    assertThat(costOfEdits(300)).isEqualTo(small);
  }

  private static Cost costOfEdits(int rows) {
    List<?> data = IntStream.range(0, rows).mapToObj(id -> Map.of("id", id)).toList();
    OpenControls form = new OpenControls(ROWS, Map.of("rows", data, "sizes", List.of("S", "L")));
    List<ViewChange> changes = new ArrayList<>();
    form.view.subscribe(changes::addAll);
    int large = form.element("list").descendants().toList().get(2).id();
    long before = form.digest.statistics().evaluations();

    form.view.dispatch(new ViewEvent.Typed(form.id("text"), "a"));
    form.view.dispatch(new ViewEvent.Clicked(form.id("label")));
    form.view.dispatch(new ViewEvent.Clicked(form.id("radio")));
    form.view.dispatch(new ViewEvent.Chosen(form.id("list"), List.of(large)));

    assertThat(form.errors).isEmpty();
    assertThat(Json.write(form.scope.eval("rows[0]")))
        .isEqualTo("{\"id\":0,\"text\":\"a\",\"on\":true,\"side\":\"left\",\"size\":\"L\"}");
    return new Cost(form.digest.statistics().evaluations() - before, changes.size());
  }
}
