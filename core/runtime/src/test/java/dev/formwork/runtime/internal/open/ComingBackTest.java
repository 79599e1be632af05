package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.Test;

/** What a form still has when it is shown anew, or linked again. */
public class ComingBackTest {
  @Test
  public void typedPasswordsAreForgottenWhereverTheyShow() {
    Page page =
        new RuntimeFixture()
            .open(
                """
                <input id=name ng-model=name><input id=show type=checkbox ng-model=show>
                <input id=a type="{{show ? 'text' : 'password'}}" ng-model=u.a ng-change='copy=u.a'>
                <input id=short type=password ng-model=b minlength=99 ng-disabled=show>
                <input id=late type=password ng-model=c ng-model-options="{updateOn: 'blur'}">
                <input id=gone type=password ng-if=!show ng-model=u.d>
                <p>{{name}}{{u.a}}{{copy}}{{c}}{{u.d}}</p>""");
    page.type("name", "Zoë");
    for (String id : new String[] {"a", "short", "late", "gone"}) {
      page.type(id, "hunter2");
    }
    page.click("show");

    page.form.forgetPasswords();

    assertThat(page.element("p").textContent()).isEqualTo("Zoë");
    assertThat(page.view.root().descendants()).noneMatch(each -> each.value().contains("hunter2"));
  }

  @Test
  public void changedOutlastsANewTemplate() {
    String html =
        """
        <form name=f><input id=a name=a ng-model=a><input id=b name=b ng-model=b>
        <p>{{f.a.$changed}} {{f.b.$changed}} {{f.$changed}}</p></form>""";
    RuntimeFixture runtime = new RuntimeFixture();
    Page page = runtime.open(html, "{'a': 'first'}");
    page.type("a", "second");
    page.type("b", "new");

    runtime.deploy("<h1>Newer</h1>" + html, "{'a': 'first'}");

    assertThat(page.element("p").textContent()).isEqualTo("true true true");
    page.type("a", "first");
    page.type("b", "");
    assertThat(page.element("p").textContent()).isEqualTo("false false false");
  }
}
