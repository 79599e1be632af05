package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What each kind of control takes from a document, and what it refuses. */
public class DocumentControlsTest {
  private static final String MODEL = "{'all': [{'id': 1, 'price': 5}, {'id': 2, 'price': 7}]}";
  private static final String TEXT = "<input ng-model=v>";
  private static final String NUMBER = "<input type=number ng-model=v required>";
  private static final String RANGE = "<input type=range min=0 max=10 ng-model=v>";
  private static final String DATE = "<input type=date ng-model=v>";
  private static final String LIST = "<input ng-list ng-model=v>";
  private static final String BOX = "<input type=checkbox ng-model=v>";
  private static final String YES_NO =
      "<input type=checkbox ng-model=v ng-true-value=\"'yes'\" ng-false-value=\"'no'\">";
  private static final String RADIOS =
      "<input type=radio ng-model=v value=a required><input type=radio ng-model=v ng-value=2>"
          + "<input type=radio ng-model=v value=off disabled>";
  private static final String OPTIONS = "<option>a<option>b<option disabled>off</select>";
  private static final String SELECT = "<select ng-model=v>" + OPTIONS;
  private static final String MULTIPLE = "<select multiple ng-model=v>" + OPTIONS;
  private static final String OBJECTS =
      "<select ng-model=v ng-options='o.id for o in all track by o.id'></select>";

  @DataProvider
  Object[][] accepted() {
    return new Object[][] {
      {TEXT, "' a '", "'a'"},
      {TEXT, "12.5", "'12.5'"},
      {"<textarea ng-model=v></textarea>", "'a\\nb'", "'a\\nb'"},
      {"<input ng-model=v ng-model-options='{debounce: 500}'>", "'a'", "'a'"},
      {"<input ng-model=v ng-model-options=\"{updateOn: 'blur'}\">", "'a'", "'a'"},
      {"<input ng-model=v ng-blur='v = v.toUpperCase()'>", "'a'", "'A'"},
      {NUMBER, "1e21", "1e+21"},
      {RANGE, "7", "7"},
      {DATE, "'2024-02-29'", "'2024-02-29T00:00:00.000Z'"},
      {DATE, "'2024-02-29T00:00:00.000Z'", "'2024-02-29T00:00:00.000Z'"},
      {DATE, "'2024-02-29T00:00:00+01:00'", "'2024-02-29T00:00:00.000Z'"},
      {"<input type=time ng-model=v>", "'1970-01-01T09:30:00.000Z'", "'1970-01-01T09:30:00.000Z'"},
      {"<input type=week ng-model=v>", "'2024-02-29T00:00:00.000Z'", "'2024-02-29T00:00:00.000Z'"},
      {
        "<input type=datetime-local ng-model=v>",
        "'2024-02-29T10:00+01:00'",
        "'2024-02-29T09:00:00.000Z'"
      },
      {LIST, "['a', 'b c']", "['a','b c']"},
      {BOX, "true", "true"},
      {BOX, "false", "false"},
      {YES_NO, "'yes'", "'yes'"},
      {YES_NO, "'no'", "'no'"},
      {RADIOS, "2", "2"},
      {SELECT, "'b'", "'b'"},
      {MULTIPLE, "['b', 'a']", "['a','b']"},
      {OBJECTS, "{'price': 7, 'id': 2}", "{'id':2,'price':7}"},
    };
  }

  @Test(dataProvider = "accepted")
  public void storesWhatTypingWouldHave(String control, String posted, String stored) {
    assertThat(new Caller(control, MODEL).stored("{'v': " + posted + "}"))
        .isEqualTo("{'v':" + stored + "} []");
  }

  @DataProvider
  Object[][] refused() {
    return new Object[][] {
      {TEXT, "{'a': 1}", "parse"},
      {TEXT, "true", "parse"},
      {TEXT, "'a\\nb'", "parse"},
      {TEXT, "12345678901234567890", "parse"},
      {NUMBER, "'12'", "number"},
      {NUMBER, "null", "required"},
      {RANGE, "11", "range"},
      {DATE, "'2023-02-29'", "date"},
      {DATE, "20240229", "date"},
      {LIST, "['a,b']", "parse"},
      {BOX, "'true'", "option"},
      {YES_NO, "true", "option"},
      {RADIOS, "'2'", "option"},
      {RADIOS, "'off'", "option"},
      {SELECT, "'c'", "option"},
      {SELECT, "'off'", "option"},
      {MULTIPLE, "['a', 'a']", "option"},
      {MULTIPLE, "'a'", "option"},
      {OBJECTS, "{'id': 2, 'price': 0}", "option"},
      {"<input ng-model=v.name required>", "'text'", "parse"},
      {"<input ng-repeat='r in v' ng-model=r.a ng-init='0'><p ng-init='v = [{}]'>", "{}", "parse"},
    };
  }

  @Test(dataProvider = "refused")
  public void refusesWhatNoUserCouldHaveEntered(String control, String posted, String rule) {
    assertThat(new Caller(control, MODEL).errors("{'v': " + posted + "}"))
        .containsExactly("v " + rule);
  }

  @DataProvider
  Object[][] unusable() {
    return new Object[][] {
      {"<input ng-model=v disabled>"},
      {"<input ng-model=v readonly>"},
      {"<input ng-model=v type=hidden>"},
      {"<fieldset disabled><input ng-model=v></fieldset>"},
      {"<p ng-hide=true><input ng-model=v></p>"},
      {"<span ng-model=v></span>"},
    };
  }

  @Test(dataProvider = "unusable")
  public void keepsItsOwnValueInAControlThatNoUserCouldWork(String control) {
    assertThat(new Caller(control, "{'v': 'own'}").stored("{'v': 'theirs'}"))
        .isEqualTo("{'v':'own'} [v]");
  }
}
