package dev.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.scope.Rig;
import dev.formwork.scope.Scope;
import dev.formwork.value.Undefined;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class ModelControllerTest {
  private final Map<String, CompletableFuture<Verdict>> questions = new HashMap<>();
  private Rig rig;
  private Scope scope;
  private FormController form;
  private ModelController name;

  @BeforeMethod
  public void open() {
    questions.clear();
    rig = new Rig();
    scope = rig.scope;
    form = new FormController(scope, "f");
    scope.set("f", form);
    name = form.field("name", "user.name").rule("short", String.class, t -> t.length() <= 4);
  }

  @Test
  public void refusedInputStaysInTheViewAndOutOfTheModel() {
    name.setViewValue("Bart");
    assertThat(scope.eval("user.name")).isEqualTo("Bart");
    name.setViewValue("Bartholomew");
    assertThat(scope.eval("user.name")).isEqualTo(Undefined.VALUE);
    assertThat(name.viewValue()).isEqualTo("Bartholomew");
    assertThat(name.errors()).containsExactly("short");
    assertThat(name.isDirty()).isTrue();
  }

  @Test
  public void modelsValueIsFormattedRenderedAndCheckedButNotCleared() {
    List<Object> rendered = new ArrayList<>();
    name.setRenderer(() -> rendered.add(name.viewValue()));
    name.addFormatter(value -> value + " second");
    name.addFormatter(value -> value + " first");
    scope.apply("user.name = 'Bartholomew'");
    assertThat(rendered).containsExactly("Bartholomew first second");
    assertThat(name.isInvalid()).isTrue();
    assertThat(name.isDirty()).isFalse();
    assertThat(scope.eval("user.name")).isEqualTo("Bartholomew");
  }

  @Test
  public void badInputSuspendsTheRules() {
    name.addParser(text -> "?????".equals(text) ? ModelController.badInput("number") : text);
    name.setViewValue("too long");
    name.setViewValue("?????");
    assertThat(name.errors()).containsExactly("number");
    name.setViewValue("ok");
    assertThat(name.errors()).isEmpty();
  }

  @Test
  public void parserThatThrowsRefusesTheInput() {
    name.setViewValue("ok");
    name.addParser(text -> Integer.parseInt((String) text));
    name.setViewValue("x");
    assertThat(name.errors()).containsExactly("parse");
    assertThat(scope.eval("user.name")).isEqualTo(Undefined.VALUE);
    assertThat(rig.failures).singleElement().isInstanceOf(NumberFormatException.class);
  }

  @Test
  public void validateClearsAndRestoresTheModelWhenALimitMoves() {
    name.rule("limit", String.class, text -> !scope.eval("strict", boolean.class));
    scope.apply("strict = false");
    name.setViewValue("ab");
    scope.apply("strict = true; f.name.$validate()");
    assertThat(scope.eval("user.name")).isEqualTo(Undefined.VALUE);
    scope.apply("strict = false; f.name.$validate()");
    assertThat(scope.eval("user.name")).isEqualTo("ab");
  }

  @Test
  public void debouncedInputIsCommittedByTheClockOrOnDemand() {
    name.setOptions(ModelOptions.of(Map.of("debounce", 100)));
    name.setViewValue("a");
    rig.advance(99);
    name.setViewValue("ab");
    rig.advance(99);
    assertThat(scope.get("user")).isNull();
    rig.advance(1);
    assertThat(scope.eval("user.name")).isEqualTo("ab");
    name.setViewValue("abc");
    form.commitViewValue();
    assertThat(scope.eval("user.name")).isEqualTo("abc");
    name.setViewValue("no");
    form.rollbackViewValue();
    rig.advance(100);
    assertThat(name.viewValue()).isEqualTo("abc");
  }

  @Test
  public void pendingRuleHoldsTheModelBackAndStaleAnswersAreDropped() {
    askLater();
    name.setViewValue("old");
    name.setViewValue("new");
    assertThat(questions.get("old")).isCancelled();
    assertThat(scope.eval("[f.$valid, f.$invalid, f.name.$pending.free, user.name]"))
        .isEqualTo(List.of(Undefined.VALUE, Undefined.VALUE, true, Undefined.VALUE));

    questions.get("old").obtrudeValue(Verdict.invalid());
    assertThat(form.isPending()).isTrue();
    questions.get("new").complete(Verdict.valid());
    assertThat(form.isValid()).isTrue();
    assertThat(scope.eval("user.name")).isEqualTo("new");
    assertThat(rig.failures).isEmpty();
  }

  @Test
  public void asynchronousRuleIsNotAskedWhileAnImmediateOneFails() {
    askLater();
    name.setViewValue("too long");
    assertThat(questions).isEmpty();
    assertThat(name.isInvalid()).isTrue();
  }

  @Test
  public void failingRuleLeavesTheFieldUncheckedAndKeepsTheInput() {
    askLater();
    name.setViewValue("ab");
    questions.get("ab").completeExceptionally(new IllegalStateException("down"));
    assertThat(form.errors()).containsExactly(Control.UNCHECKED);
    assertThat(name.violations()).singleElement().matches(v -> v.isUnchecked());
    assertThat(scope.eval("user.name")).isEqualTo("ab");
    assertThat(rig.failures).singleElement().asString().contains("\"free\"", "user.name", "down");

    name.setViewValue("abc");
    questions.get("abc").complete(Verdict.valid());
    assertThat(form.isValid()).isTrue();
  }

  @Test
  public void warningDoesNotBlock() {
    name.addCheck("rare", (model, view) -> Verdict.warning());
    name.setViewValue("Zo");
    assertThat(form.isValid()).isTrue();
    assertThat(scope.eval("user.name")).isEqualTo("Zo");
    assertThat(name.violations()).singleElement().matches(Violation::isWarning);
  }

  @Test
  public void changeListenersHearOnlyOfTheFieldsOwnWrites() {
    List<Object> written = new ArrayList<>();
    name.onChange(() -> written.add(scope.eval("user.name")));
    scope.apply("user.name = 'code'");
    name.setViewValue("user");
    assertThat(written).containsExactly("user");
  }

  @Test
  public void fieldCannotBeBoundToAComputedValue() {
    assertThatThrownBy(() -> form.field("sum", "a + b")).hasMessageContaining("\"a + b\"");
  }

  private void askLater() {
    name.asyncRule(
        "free",
        String.class,
        text -> questions.computeIfAbsent(text, t -> new CompletableFuture<>()));
  }
}
