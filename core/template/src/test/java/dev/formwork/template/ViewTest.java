package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.formwork.view.Namespace;
import dev.formwork.view.SubmitRequest;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.testng.annotations.Test;

public class ViewTest {
  @Test
  public void passesUnknownElementsAndAttributesThrough() {
    OpenTemplate form = new OpenTemplate("<my-box ng-wobble='1 +' Data-X=y>a</my-box>", "");

    assertThat(form.first("my-box").attributes())
        .containsExactly(entry("ng-wobble", "1 +"), entry("data-x", "y"));
  }

  @Test
  public void readsHtmlAsABrowserDoes() {
    OpenTemplate form =
        new OpenTemplate(
            "<DIV NG-INIT='a = 1' ng-init='a = 2'/><span/>{{a}}\r\n<svg viewbox='0'/>", "");

    assertThat(form.first("span").parent()).contains(form.first("div"));
    assertThat(form.first("span").textContent()).isEqualTo("1\n");
    assertThat(form.first("svg").namespace()).isEqualTo(Namespace.SVG);
    assertThat(form.first("svg").attributes()).containsOnlyKeys("viewBox");
  }

  @Test
  public void showsNothingForContentThatIsSwitchedOff() {
    OpenTemplate form =
        new OpenTemplate("<p><b ng-if='no'></b><i ng-repeat='x in []'></i></p>", "");

    assertThat(form.first("p").children()).isEmpty();
  }

  @Test
  public void keepsTheViewsOfOneTemplateApart() {
    Template template = Template.compile("a.html", "<p class='x' title='{{a}}' ng-show='a'></p>");
    OpenTemplate one = new OpenTemplate(template, "a = 'one'");
    OpenTemplate two = new OpenTemplate(template, "a = 'two'");

    one.apply("a = ''");

    assertThat(one.first("p").attributes())
        .contains(entry("title", ""), entry("class", "x ng-hide"));
    assertThat(two.first("p").attributes()).contains(entry("title", "two"), entry("class", "x"));
  }

  @Test
  public void listsTheEventsThatAnElementListensTo() {
    OpenTemplate form = new OpenTemplate("<p ng-click='a' ng-on-drop='b'><b></b></p>", "");

    assertThat(form.first("p").events()).containsExactlyInAnyOrder("click", "drop");
    assertThat(form.first("b").events()).isEmpty();
  }

  @Test
  public void bubblesAnEventWithItsDetails() {
    OpenTemplate form =
        new OpenTemplate(
            "<p ng-dblclick='seen = $event.target.id + $event.clientX'><b id=b></b>{{seen}}", "");

    form.send(new ViewEvent.Other(form.first("b").id(), "dblclick", Map.of("clientX", 4)));

    assertThat(form.text()).isEqualTo("b4");
  }

  @Test
  public void dropsAnEventForAnElementThatHasGone() {
    OpenTemplate form =
        new OpenTemplate(
            "<b ng-if='open' ng-click='log.push(1)'></b>{{log}}", "open = 1; log = []");
    int gone = form.first("b").id();
    form.apply("open = 0");

    assertThat(form.send(new ViewEvent.Clicked(gone))).isEmpty();
    assertThat(form.send(new ViewEvent.Clicked(-5))).isEmpty();
    assertThat(form.text()).isEqualTo("[]");
    assertThat(form.errors).isEmpty();
  }

  @Test
  public void doesNotLetAnEventPoseAsTheRemovalOfAControl() {
    OpenTemplate form = new OpenTemplate("<form name=f><input name=a ng-model=a>{{!!f.a}}", "");

    form.send(new ViewEvent.Other(form.first("input").id(), "$destroy", Map.of()));

    assertThat(form.text()).isEqualTo("true");
  }

  @Test
  public void leadsFromAnElementToItsControllers() {
    OpenTemplate form =
        new OpenTemplate("<form name=f><input name=city data-ng-model='m.city'>", "");
    ViewElement field = form.first("input");

    assertThat(field.model().orElseThrow()).isSameAs(form.scope.eval("f.city"));
    assertThat(field.modelExpression().orElseThrow().text()).isEqualTo("m.city");
    assertThat(form.first("form").form().orElseThrow()).isSameAs(form.scope.eval("f"));
    assertThat(field.form()).isEmpty();
  }

  @Test
  public void reportsASubmitAfterTextIsCommittedAndNgSubmitHasRun() {
    OpenTemplate form =
        new OpenTemplate(
            "<form ng-submit='sent = a'><input ng-model=a ng-model-options='{debounce: 99}'><button>",
            "");
    List<Object> seen = new ArrayList<>();
    form.view.onSubmit(
        request ->
            seen.addAll(List.of(form.scope.eval("sent"), request.submitter().orElseThrow())));

    form.send(new ViewEvent.Typed(form.first("input").id(), "Lima"));
    form.send(new ViewEvent.Clicked(form.first("button").id()));

    assertThat(seen).containsExactly("Lima", form.first("button"));
  }

  @Test
  public void submitsATemplateWithoutAFormAsAWhole() {
    OpenTemplate form =
        new OpenTemplate("<input ng-model=a ng-model-options='{debounce: 99}'>", "");
    List<SubmitRequest> requests = new ArrayList<>();
    form.view.onSubmit(requests::add);
    form.send(new ViewEvent.Typed(form.first("input").id(), "Lima"));

    form.view.submit();

    assertThat(requests).extracting(SubmitRequest::form).containsExactly(form.view.root());
    assertThat(form.scope.get("a")).isEqualTo("Lima");
  }

  @Test
  public void leavesNoWatcherBehindWhenItIsClosed() {
    OpenTemplate form = new OpenTemplate("<input ng-repeat='n in [1, 2]' ng-model='a'>{{a}}", "");

    form.view.close();

    assertThat(form.scope.digest().statistics().watchers()).isZero();
    assertThat(form.batches).isEmpty();
  }
}
