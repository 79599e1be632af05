package dev.formwork.testkit;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes up templates, and expressions that change their model, from a small grammar. All speak of
 * the same few names, so that what one part writes, others read.
 */
final class RandomForm {
  /** The model, and the rules, filter and component, in a scenario's notation. */
  static final String SETTING =
      """
      {"model": {"a": "x", "n": 2, "on": true, "o": {"a": "ab", "n": 1}, "words": ["x", "ab"],
                 "rows": [{"id": 1, "a": "x", "n": 3}, {"id": 2, "a": "", "n": 1, "on": true}],
                 "last": 2},
       "validators": {"odd": {"valid": "$value != o.a"},
                      "slow": {"valid": "$value != 'ab'", "after": 30}},
       "filters": {"twice": "[$value, $value, $args[0]].join('')"},
       "components": {"box": {"bindings": {"one": "<", "two": "=", "say": "@"}, "transclude": true,
         "template": "{{$ctrl.one}}{{$ctrl.say}}<input ng-model='$ctrl.two'><b ng-transclude></b>"}}}
      """;

  private static final Pattern SYMBOL = Pattern.compile("@([A-Z]+)");
  private static final int DEPTH = 5;

  private static final String TEXT = "a ; o.a ; row.a ; rows[0].a ; o.deep.a ; o[a] ; words[1]";
  private static final String NUMBER = "n ; o.n ; row.n ; rows[1].n";
  private static final String FLAG = "on ; o.on ; row.on";
  private static final String CONTROL = "f ; f.p ; f.q ; g ; g.p ; g.q ; f.g";
  private static final String STATE =
      """
      $valid ; $invalid ; $dirty ; $touched ; $pending.slow ; $submitted ; $changed ; $viewValue ;
      $modelValue ; $error.required ; $error.required.length ; $error.maxlength ; $name""";
  private static final String ATOM =
      """
      @TEXT ; @TEXT ; @NUMBER ; @FLAG ; @CONTROL.@STATE ; @CONTROL.@STATE ; $index ; $last ; 1 ;
      'ab' ; rows.length ; words.indexOf(a) ; words.join() ; $parent.a""";
  private static final String VALUE =
      """
      @ATOM ; @ATOM ; @ATOM ; !@ATOM ; (@VALUE + @VALUE) ; (@VALUE ? @VALUE : @VALUE) ;
      (@VALUE || @VALUE) ; (@VALUE && @VALUE) ; (@VALUE == @VALUE) ; (@NUMBER > @NUMBER) ;
      (@TEXT | uppercase) ; (@NUMBER | currency) ; (@ATOM | twice:@ATOM) ; (o | json) ;
      (rows | filter:@TEXT).length ; [@ATOM, @ATOM][@NUMBER % 2]""";
  private static final String RULE =
      """
      required ; odd ; slow ; ng-required="@VALUE" ; ng-maxlength="@NUMBER" ; minlength="{{n}}" ;
      ng-pattern="/^a/" ; ng-disabled="@FLAG" ; ng-change="@CHANGE" ; ng-trim="false" ;
      ng-model-options="{debounce: 20}" ; ng-model-options="{updateOn: 'blur'}" ;
      ng-model-options="{allowInvalid: true}" ; fw-counter ; ng-class="{hot: @VALUE}" ;
      title="{{@VALUE}}\"""";
  private static final String NAME = "name=\"p\" ; name=\"q\" ; name=\"{{on ? 'p' : 'q'}}\"";
  private static final String FIELD =
      """
      <input @NAME ng-model="@TEXT" @RULE @RULE> ; <input @NAME ng-model="@TEXT" @RULE> ;
      <input @NAME type="number" ng-model="@NUMBER" ng-max="@NUMBER" @RULE> ;
      <input @NAME type="checkbox" ng-model="@FLAG" ng-required="@VALUE"> ;
      <input @NAME type="radio" ng-model="@TEXT" ng-value="@TEXT"> ;
      <input @NAME ng-model="words" ng-list> ;
      <select @NAME ng-model="@TEXT" ng-options="r.a as r.n for r in rows" required></select> ;
      <select ng-model="@TEXT"><option ng-repeat="w in words track by $index">{{w}}</option></select>""";
  private static final String LEAF =
      """
      @FIELD ; @FIELD ; @FIELD ; {{@VALUE}} ; {{@VALUE}}-{{@VALUE}} ; {{::@VALUE}} ;
      {{@CONTROL.$error}} ; <button type="button" ng-click="@CHANGE"></button> ; <button></button> ;
      <fw-field label="{{@TEXT}}">@FIELD</fw-field> ; <fw-errors></fw-errors> ;
      <i ng-bind="@VALUE" ng-style="{width: @NUMBER + 'px'}" ng-class="[@TEXT, {on: @VALUE}]"></i> ;
      <i ng-pluralize count="@NUMBER" when="{1: 'one {{a}}', other: '{} more'}"></i> ;
      <p ng-messages="@CONTROL.$error"><i ng-message="required">r{{@ATOM}}</i>
      <i ng-message-exp="@TEXT">e</i><i ng-message-default>d</i></p>""";
  private static final String LIST =
      """
      rows ; rows ; rows track by row.id ; rows track by $index ; rows | orderBy:'n' ;
      rows | filter:a ; rows | limitTo:n ; o""";
  private static final String PART =
      """
      @LEAF ; @LEAF @PART ; @PART @PART ; <div ng-if="@VALUE">@PART</div> ;
      <div ng-show="@VALUE">@PART</div> ; <div ng-repeat="row in @LIST">@PART</div> ;
      <div ng-repeat="row in @LIST" ng-form="g">@FIELD @PART</div> ; <div ng-form="g">@PART</div> ;
      <div ng-switch="@TEXT"><div ng-switch-when="x">@PART</div><i ng-switch-default>@LEAF</i></div> ;
      <box one="@VALUE" two="@TEXT" say="{{@VALUE}}">@PART</box> ;
      <div fw-show-errors="{{on ? 'always' : 'dirty'}}">@PART</div>""";
  private static final String CHANGE =
      """
      @TEXT = 'ab' ; @TEXT = '' ; @TEXT = 'x' ; @TEXT = @TEXT ; @TEXT = undefined ; n = n + 1 ;
      @NUMBER = 1 ; @NUMBER = 3 ; @FLAG = !@FLAG ; on = !on ; o = {a: a, n: 2} ; o.deep = rows[0] ;
      rows.push({id: last = last + 1, a: a, n: 2}) ; rows.unshift({id: last = last + 1}) ;
      rows.shift() ; rows.reverse() ; rows = rows.slice(1).concat({id: last = last + 1}) ;
      words.push('a') ; words.pop() ; words.sort() ; @CONTROL.$setPristine() ;
      @CONTROL.$setValidity('required', on) ; @CONTROL.$setError('no') ; f.$commitViewValue()""";

  private final Random random;

  RandomForm(Random random) {
    this.random = random;
  }

  String template() {
    return expand("<form name=\"f\">@FIELD @PART @PART @PART</form>", 0);
  }

  String change() {
    return expand("@CHANGE", 0);
  }

  private String expand(String text, int depth) {
    return SYMBOL
        .matcher(text)
        .replaceAll(use -> Matcher.quoteReplacement(expand(pick(use.group(1), depth), depth + 1)));
  }

  /** The first choice of each symbol leads to an end. */
  private String pick(String symbol, int depth) {
    String[] choices = choicesFor(symbol).split(" ;\\s", -1);
    boolean mustEnd = depth >= DEPTH && (symbol.equals("PART") || symbol.equals("VALUE"));
    return choices[mustEnd ? 0 : random.nextInt(choices.length)];
  }

  private static String choicesFor(String symbol) {
    return switch (symbol) {
      case "TEXT" -> TEXT;
      case "NUMBER" -> NUMBER;
      case "FLAG" -> FLAG;
      case "CONTROL" -> CONTROL;
      case "STATE" -> STATE;
      case "ATOM" -> ATOM;
      case "VALUE" -> VALUE;
      case "RULE" -> RULE;
      case "NAME" -> NAME;
      case "FIELD" -> FIELD;
      case "LEAF" -> LEAF;
      case "LIST" -> LIST;
      case "PART" -> PART;
      case "CHANGE" -> CHANGE;
      default -> throw new IllegalArgumentException("there is no symbol " + symbol);
    };
  }
}
