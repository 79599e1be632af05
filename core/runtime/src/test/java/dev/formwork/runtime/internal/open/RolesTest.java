package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Documents;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.User;
import dev.formwork.runtime.Visitor;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class RolesTest {
  private static final Visitor CLERK =
      RuntimeFixture.VISITOR.signedInAs(new User("zoe", Set.of("clerk")));
  private static final Visitor STRANGER = Visitor.anonymous(Locale.US, ZoneOffset.UTC);

  @DataProvider
  public Object[][] restrictions() {
    return new Object[][] {
      {"<form fw-roles='boss, clerk'></form>", true},
      {"<form fw-roles='*'></form>", true},
      {"<form DATA-FW-ROLES='boss'></form>", false},
      {"<form fw-roles='Clerk'></form>", false},
      {"<form fw-roles></form>", false},
      {"<form fw-roles='{{ clerk }}'></form>", false},
      {"<div fw-roles=clerk><p ng-if=false fw-roles=boss></p></div>", false},
    };
  }

  @Test(dataProvider = "restrictions")
  public void formAdmitsOnlyItsRoles(String html, boolean admitsClerk) {
    RuntimeFixture runtime = new RuntimeFixture();
    runtime.deploy(html, "{}");

    assertThat(runtime.forms.listFor(CLERK)).hasSize(admitsClerk ? 1 : 0);
    assertThatThrownBy(() -> runtime.forms.open("test", STRANGER))
        .isInstanceOfSatisfying(
            FormworkException.class, e -> assertThat(e.code()).isEqualTo(Forms.FORBIDDEN));
  }

  @Test
  public void postedDocumentsNeedTheRoleToo() {
    RuntimeFixture runtime = new RuntimeFixture();
    runtime.deploy("<form fw-roles=clerk></form>", "{}");
    Documents documents = runtime.forms.documents();

    for (Visitor barred : List.of(STRANGER, RuntimeFixture.VISITOR)) {
      assertThatThrownBy(documents.validate("test", "{}", barred).toCompletableFuture()::join)
          .hasMessageContaining("restricted");
      assertThatThrownBy(documents.submit("test", "{}", barred, "key").toCompletableFuture()::join)
          .hasMessageContaining("restricted");
    }
    documents.submit("test", "{}", CLERK, null);
    runtime.deliver();
    assertThat(runtime.store.submissions).hasSize(1);
  }

  @Test
  public void newRestrictionClosesTheCopiesOfThoseItBars() {
    RuntimeFixture runtime = new RuntimeFixture();
    Page barred = runtime.open("<form></form>");
    Page admitted = new Page(runtime.forms.open("test", CLERK), "page");

    runtime.deploy("<form fw-roles=clerk></form>", "{}");

    assertThat(barred.closed).isTrue();
    assertThat(admitted.closed).isFalse();
  }

  @Test
  public void includedFileThatAsksForRolesIsNotShown() throws Exception {
    RuntimeFixture runtime = new RuntimeFixture();
    runtime.catalogue.deploy(
        FormDefinition.of("test", "<p>open</p><div ng-include=\"'part.html'\"></div>")
            .withFiles(
                path ->
                    Optional.of("<b fw-roles=boss>secret</b>")
                        .filter(html -> path.startsWith("part"))));

    Page page = new Page(runtime.forms.open("test", STRANGER), "page");

    assertThat(page.view.root().textContent()).isEqualTo("open");
  }

  @Test
  public void templateReadsItsUserButCannotChangeIt() {
    RuntimeFixture runtime = new RuntimeFixture();
    runtime.deploy(
        "<input ng-model='$user.name'><p>{{$user.name}} {{$user.roles.join()}}"
            + " {{$user.hasRole('boss', 'clerk')}} {{$user.hasRole('boss')}}</p>",
        "{}");
    Page page = new Page(runtime.forms.open("test", CLERK), "page");
    page.type("input", "root");

    assertThat(page.element("p").textContent()).isEqualTo("zoe clerk true false");
    assertThat(new Page(runtime.forms.open("test", STRANGER), "page").element("p").textContent())
        .isBlank();
  }
}
