package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Documents;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.Visitor;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class RolesTest {
  private static final Visitor CLERK = Bench.VISITOR.withRoles(Set.of("clerk"));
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
    Bench bench = new Bench();
    bench.deploy(html, "{}");

    assertThat(bench.forms.listFor(CLERK)).hasSize(admitsClerk ? 1 : 0);
    assertThatThrownBy(() -> bench.forms.open("test", STRANGER))
        .isInstanceOfSatisfying(
            FormworkException.class, e -> assertThat(e.code()).isEqualTo(Forms.FORBIDDEN));
  }

  @Test
  public void postedDocumentsNeedTheRoleToo() {
    Bench bench = new Bench();
    bench.deploy("<form fw-roles=clerk></form>", "{}");
    Documents documents = bench.forms.documents();

    for (Visitor barred : List.of(STRANGER, Bench.VISITOR)) {
      assertThatThrownBy(documents.validate("test", "{}", barred).toCompletableFuture()::join)
          .hasMessageContaining("restricted");
      assertThatThrownBy(documents.submit("test", "{}", barred, "key").toCompletableFuture()::join)
          .hasMessageContaining("restricted");
    }
    documents.submit("test", "{}", CLERK, null);
    bench.deliver();
    assertThat(bench.store.submissions).hasSize(1);
  }

  @Test
  public void newRestrictionClosesTheCopiesOfThoseItBars() {
    Bench bench = new Bench();
    Page barred = bench.open("<form></form>");
    Page admitted = new Page(bench.forms.open("test", CLERK), "page");

    bench.deploy("<form fw-roles=clerk></form>", "{}");

    assertThat(barred.closed).isTrue();
    assertThat(admitted.closed).isFalse();
  }

  @Test
  public void includedFileThatAsksForRolesIsNotShown() throws Exception {
    Bench bench = new Bench();
    bench.catalogue.deploy(
        FormDefinition.of("test", "<p>open</p><div ng-include=\"'part.html'\"></div>")
            .withFiles(
                path ->
                    Optional.of("<b fw-roles=boss>secret</b>")
                        .filter(html -> path.startsWith("part"))));

    Page page = new Page(bench.forms.open("test", STRANGER), "page");

    assertThat(page.view.root().textContent()).isEqualTo("open");
  }

  @Test
  public void templateReadsItsUserButCannotChangeIt() {
    Bench bench = new Bench();
    bench.deploy(
        "<input ng-model='$user.name'><p>{{$user.name}} {{$user.roles.join()}}"
            + " {{$user.hasRole('boss', 'clerk')}} {{$user.hasRole('boss')}}</p>",
        "{}");
    Page page = new Page(bench.forms.open("test", CLERK), "page");
    page.type("input", "root");

    assertThat(page.element("p").textContent()).isEqualTo("zoe clerk true false");
    assertThat(new Page(bench.forms.open("test", STRANGER), "page").element("p").textContent())
        .isBlank();
  }
}
