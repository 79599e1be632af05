package dev.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.scope.Digest;
import dev.formwork.scope.Rig;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.value.Undefined;
import java.util.List;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class FormControllerTest {
  private Rig rig;
  private FormController form;
  private FormController address;
  private ModelController name;
  private ModelController city;

  @BeforeMethod
  public void open() {
    rig = new Rig();
    form = new FormController(rig.scope, "f");
    rig.scope.set("f", form);
    name = form.field("name", "name");
    address = form.section("address");
    city = address.field("city", "city");
  }

  @Test
  public void tenLinesMakeAndCheckAForm() {
    Scope scope = Digest.create().root();
    FormController signup = new FormController(scope, "signup");
    ModelController age = signup.field("age", "user.age").rule("adult", int.class, n -> n >= 18);
    age.setViewValue(17);
    assertThat(signup.errors()).containsExactly("adult");
    age.setViewValue(18);
    assertThat(signup.isValid()).isTrue();
    assertThat(scope.eval("user.age", int.class)).isEqualTo(18);
  }

  @Test
  public void errorsRiseAndListTheControlsThatHaveThem() {
    List<Object> counts = rig.seen(rig.scope, Watch.of("f.$error.bad.length"));
    city.setValidity("bad", Validity.INVALID);
    name.setValidity("bad", Validity.INVALID);
    assertThat(rig.scope.eval("f.$error.bad")).isEqualTo(List.of(address, name));
    city.setValidity("bad", Validity.VALID);
    name.setValidity("bad", Validity.SKIPPED);
    assertThat(counts).containsExactly(1.0, 2.0, 1.0, Undefined.VALUE);
    assertThat(form.validity("bad")).isEqualTo(Validity.VALID);
  }

  @Test
  public void pendingOutranksInvalid() {
    name.setValidity("a", Validity.INVALID);
    city.setValidity("b", Validity.PENDING);
    assertThat(form.validity()).isEqualTo(Validity.PENDING);
    assertThat(rig.scope.eval("f.$pending.b")).isEqualTo(List.of(address));
    city.setValidity("b", Validity.VALID);
    assertThat(form.validity()).isEqualTo(Validity.INVALID);
    assertThat(rig.scope.eval("f.$pending")).isEqualTo(Undefined.VALUE);
  }

  @Test
  public void removedSectionTakesItsErrorsAndNameAlong() {
    city.setValidity("bad", Validity.INVALID);
    form.remove(address);
    assertThat(form.isValid()).isTrue();
    assertThat(form.control("address")).isEmpty();
    form.add(address);
    assertThat(form.errors()).containsExactly("bad");
  }

  @Test
  public void dirtRisesAndPristineDescends() {
    city.setViewValue("Oslo");
    assertThat(List.of(city, address, form)).allMatch(Control::isDirty);
    assertThat(name.isDirty()).isFalse();
    address.setSubmitted();
    assertThat(List.of(form, address)).allMatch(FormController::isSubmitted);
    form.setPristine();
    assertThat(List.of(city, address, form)).noneMatch(Control::isDirty);
    assertThat(List.of(form, address)).noneMatch(FormController::isSubmitted);
  }

  @Test
  public void renamedControlIsFoundByItsNewName() {
    List<Object> seen = rig.seen(rig.scope, Watch.of("f.title"));
    rig.settle();
    rig.scope.apply(() -> name.rename("title"));
    assertThat(seen).containsExactly(Undefined.VALUE, name);
    assertThat(form.control("name")).isEmpty();
  }

  @Test
  public void expressionThatOverwritesStateCannotMakeAFormValid() {
    name.setValidity("bad", Validity.INVALID);
    List<Object> seen = rig.seen(rig.scope, Watch.of("f.$submitted"));
    rig.scope.apply("f.$valid = true; f.$submitted = true");
    assertThat(form.isValid()).isFalse();
    form.setPristine();
    assertThat(seen).containsExactly(true, false);
  }

  @Test
  public void formCannotBePutInsideItself() {
    assertThatThrownBy(() -> address.add(form)).hasMessageContaining("inside itself");
  }
}
