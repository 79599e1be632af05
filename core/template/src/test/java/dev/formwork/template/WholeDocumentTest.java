package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.scope.Digest;
import dev.formwork.view.View;
import org.testng.annotations.Test;

public class WholeDocumentTest {
  private static String textOf(String html) {
    try (View view = Template.compile("t.html", html).open(Digest.create().root().child())) {
      return view.root().textContent().strip();
    }
  }

  @Test
  public void showsTheBodyOfAPageAndKeepsItsDirectives() {
    String page =
        """
        <!-- saved from an editor -->
        <!DOCTYPE html>
        <HTML lang="en" ng-app="shop" ng-init="a = 1">
        <HEAD><TITLE>Shop</TITLE><SCRIPT SRC="angular.js"></SCRIPT>
        <SCRIPT TYPE="text/ng-template" ID="sum">{{a + b}}</SCRIPT></HEAD>
        <BODY NG-INIT="b = 2"><P NG-INCLUDE="'sum'"></P></BODY>
        </HTML>
        """;

    assertThat(textOf(page)).isEqualTo("3");
  }

  @Test
  public void readsAPlainPageAsItsBodyAlone() {
    assertThat(textOf("<html><head><title>T</title></head><body>{{1 + 1}}</body></html>"))
        .isEqualTo("2");
  }
}
