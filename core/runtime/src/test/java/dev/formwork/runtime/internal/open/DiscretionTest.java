package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.Verdict;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.Redacted;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import dev.formwork.scope.Digest;
import dev.formwork.scope.VirtualTimers;
import dev.formwork.template.Template;
import dev.formwork.view.View;
import dev.formwork.view.ViewEvent;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What is logged of a form's failures says what went wrong, and not what was typed. */
public class DiscretionTest {
  private record Careless(String name) implements Rule {
    @Override
    public Verdict check(Input input) {
      return Verdict.of(Integer.parseInt(input.text()) > 0);
    }
  }

  @DataProvider
  public Object[][] failures() {
    return new Object[][] {
      {"<input type=number ng-model=a>", "a must be a number"},
      {"<input type=date ng-model=a>", "a must be a date"},
      {"<p ng-if=a ng-repeat='x in [a, a]'></p>", "track by"},
      {"<p ng-if=a>{{ n = (n || '') + a }}</p>", "still changing"},
      {"{{ a && a() }}", "is not a function"},
      {"{{ a && ({b: a} | orderBy) }}", "needs an array"},
      {"{{ a && a.normalize(a) }}", "normalize takes"},
      {"{{ a && a.match(a) }}", "pattern"},
      {"<p ng-if=a ng-include=a></p>", "no template"},
      {"<input ng-model=a careless>", "NumberFormatException"},
    };
  }

  @Test(dataProvider = "failures")
  public void failureNamesItsCauseWithoutTheValue(String html, String cause) {
    var log = new StringWriter();
    Digest digest =
        Digest.builder()
            .executor(Runnable::run)
            .timers(new VirtualTimers())
            .onError(failure -> Redacted.of(failure).printStackTrace(new PrintWriter(log)))
            .build();
    digest.access(
        () -> {
          digest.usePlugins(Plugins.of(new Careless("careless")));
          return true;
        });
    View view = Template.compile("t.html", "<input ng-model=a>" + html).open(digest.root().child());
    view.dispatch(new ViewEvent.Typed(view.root().descendants().findFirst().get().id(), "s3cret("));

    assertThat(log.toString()).contains(cause).doesNotContain("s3cret");
  }
}
