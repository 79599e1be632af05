package dev.formwork.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.formwork.value.ModelList;
import dev.formwork.value.Undefined;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ParsingTest {
  @DataProvider
  Object[][] malformed() {
    return new Object[][] {
      {"  a # b", "lexerr", 4, "unexpected character \"#\""},
      {"a + 'open", "lexerr", 4, "the string has no closing quote"},
      {"'\\u12'", "lexerr", 1, "a Unicode escape needs four hexadecimal digits"},
      {"1e+", "lexerr", 3, "the exponent has no digits"},
      {" ::a b", "syntax", 5, "unexpected \"b\""},
      {"f(a,)", "syntax", 4, "expected a value but found \")\""},
      {"a.1", "syntax", 1, "unexpected \".1\""},
      {"{a: 1,", "syntax", 6, "expected a key but the expression ends"},
      {"a ? b", "ueoe", 5, "expected \":\" but the expression ends"},
      {"a |", "ueoe", 3, "expected the name of a filter but the expression ends"},
      {"a + 1 = 2", "lval", 6, "only a name or a property can be assigned to"},
      {"(".repeat(200), "syntax", 100, "nested more than 100 levels deep"},
      {"!".repeat(200), "syntax", 100, "nested more than 100 levels deep"},
      {"a" + ".a".repeat(600), "syntax", 0, "more than 500 operations in a chain"},
    };
  }

  @Test(dataProvider = "malformed")
  public void namesTheCauseAndPlaceOfAFault(String text, String code, int offset, String reason) {
    assertThatExceptionOfType(ExpressionException.class)
        .isThrownBy(() -> Expression.parse(text))
        .extracting(
            ExpressionException::code, ExpressionException::offset, ExpressionException::reason)
        .containsExactly(code, offset, reason);
  }

  @Test
  public void theLongestChainCanBeWatched() {
    Expression sum = Expression.parse("[n" + "+n".repeat(498) + "]");
    assertThat(sum.newWatchEvaluator().apply(new PlainEnvironment("{'n': 1}")))
        .isEqualTo(List.of(499.0));
  }

  @Test
  public void knowsWhatKindOfExpressionItIs() {
    List<Expression> all =
        Stream.of("", "1 + 2", "[a]", "::a.b", "f()", "1 | f").map(Expression::parse).toList();
    assertThat(all.stream().filter(Expression::isConstant).map(Expression::text))
        .containsExactly("", "1 + 2");
    assertThat(all.stream().filter(Expression::isLiteral).map(Expression::text))
        .containsExactly("", "[a]");
    assertThat(all.stream().filter(Expression::isAssignable).map(Expression::text))
        .containsExactly("::a.b");
    assertThat(all.stream().filter(Expression::isOneTime).map(Expression::text))
        .containsExactly("::a.b");
  }

  @Test
  public void aOneTimeLiteralSettlesWhenAllItsPartsAreDefined() {
    ModelList partial = ModelList.of(1, Undefined.VALUE);
    assertThat(Expression.parse("::[a, b]").isSettled(partial)).isFalse();
    assertThat(Expression.parse("::[a, b]").isSettled(ModelList.of(1, null))).isTrue();
    assertThat(Expression.parse("::list").isSettled(partial)).isTrue();
    assertThat(Expression.parse("::list").isSettled(Undefined.VALUE)).isFalse();
  }

  @Test
  public void listsWhatItMentions() {
    Expression expression = Expression.parse("vm.sum(rows[i].price) | currency:sign | lowercase");
    assertThat(expression.filters())
        .containsExactly(
            new Expression.Mention("currency", 24), new Expression.Mention("lowercase", 40));
    assertThat(expression.calls()).containsExactly(new Expression.Mention("vm.sum", 0));
    assertThat(expression.paths())
        .map(Expression.Mention::name)
        .containsExactly("vm", "rows[].price", "i", "sign");
  }

  @Test
  public void findsThePlaceThatItBindsWithoutCreatingIt() {
    PlainEnvironment environment = new PlainEnvironment("{'rows': [{}], 'i': 0}");
    assertThat(Expression.parse("rows[i].name").path(environment))
        .contains(List.of("rows", "0", "name"));
    assertThat(Expression.parse("rows[i].name").target(environment).orElseThrow().owner())
        .isSameAs(environment.eval("rows[0]"));
    assertThat(Expression.parse("f().name").path(environment)).isEmpty();
    assertThat(Expression.parse("guest.name").target(environment)).isEmpty();
    assertThat(environment.model).containsOnlyKeys("rows", "i");
  }
}
