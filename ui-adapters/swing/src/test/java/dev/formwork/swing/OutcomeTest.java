package dev.formwork.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.scope.Scope;
import dev.formwork.swing.internal.layout.Link;
import dev.formwork.swing.internal.layout.WrappingLabel;
import dev.formwork.swing.internal.session.Session;
import dev.formwork.template.Template;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.testng.annotations.Test;

/** The panel's side of an open form: the test plays the runtime. */
public class OutcomeTest {
  private static final class Stage implements Attachment {
    final JPanel panel = PanelFixture.ask(JPanel::new);
    final List<ViewEvent> sent = new ArrayList<>();
    FormListener listener;

    Stage() {
      PanelFixture.ask(
          () ->
              new Session(
                  panel,
                  Locale.UK,
                  given -> {
                    listener = given;
                    return this;
                  }));
      listener.shown(view("<input name=a ng-model=a>", 1));
    }

    static FormView view(String html, int revision) {
      Scope scope = PanelFixture.digest(Locale.UK, Runnable::run).root();
      return new FormView(Template.compile("t.html", html).open(scope).root(), revision, 0, 0);
    }

    <T> List<T> all(Class<T> type) {
      return PanelFixture.ask(
          () -> PanelFixture.inside(panel).filter(type::isInstance).map(type::cast).toList());
    }

    @Override
    public void send(long sequence, int revision, ViewEvent event) {
      sent.add(event);
    }

    @Override
    public void close() {}
  }

  @Test
  public void refusalListsItsReasonsAndConfirmationReplacesThem() {
    Stage stage = new Stage();

    stage.listener.submitted(
        new SubmitOutcome.Refused(List.of(new FieldError("a", "required", "<html>A is needed"))));
    assertThat(stage.all(Link.class))
        .extracting(Link::getText)
        .containsExactly("<html>A is needed");

    stage.listener.submitted(new SubmitOutcome.Stored("42"));
    assertThat(stage.all(Link.class)).isEmpty();
    assertThat(stage.all(WrappingLabel.class))
        .extracting(WrappingLabel::getText)
        .containsExactly("Thank you. Your form has been submitted.", "Your reference is 42");
  }

  @Test
  public void refusalLeavesOutWhatTheFormListsItself() {
    Stage stage = new Stage();
    FormView view =
        Stage.view(
            "<form name=f><fw-errors></fw-errors><input name=a ng-model=a required></form>", 2);
    int field =
        view.root()
            .descendants()
            .filter(each -> each.tag().equals("input"))
            .findFirst()
            .orElseThrow()
            .id();
    view.root().scope().apply("f.$setSubmitted()");
    stage.listener.replaced(view);
    FieldError listed = new FieldError("a", "required", "A is needed", field);

    stage.listener.submitted(
        new SubmitOutcome.Refused(List.of(listed, new FieldError("", "closed", "Too late"))));
    assertThat(stage.all(Link.class))
        .extracting(Link::getText)
        .contains("Too late")
        .doesNotContain("A is needed");

    stage.listener.submitted(new SubmitOutcome.Refused(List.of(listed)));
    assertThat(stage.all(JPanel.class))
        .filteredOn(each -> "formwork-outcome".equals(each.getName()))
        .extracting(JPanel::isVisible)
        .containsExactly(false);
  }

  @Test
  public void typingThatIsUnderWaySurvivesANewTemplate() {
    Stage stage = new Stage();
    JTextField old = stage.all(JTextField.class).get(0);
    PanelFixture.onEdt(
        () -> {
          old.setText("half");
          old.setCaretPosition(2);
        });

    stage.listener.replaced(Stage.view("<input ng-model=b><input ng-model=a>", 2));

    List<JTextField> fields = stage.all(JTextField.class);
    assertThat(fields).extracting(JTextField::getText).containsExactly("", "half");
    assertThat(fields.get(1).getCaretPosition()).isEqualTo(2);
    assertThat(stage.sent).hasSize(2);
  }
}
