package dev.formwork.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.messages.StandardMessages;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.standard.StandardRules;
import dev.formwork.swing.internal.layout.WrappingLabel;
import dev.formwork.template.Template;
import dev.formwork.view.View;
import java.awt.Component;
import java.awt.Container;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** A template in a panel, with no window. Its digest runs on whichever thread calls it. */
final class PanelFixture {
  final Scope scope;
  final View view;
  final FormPanel panel;

  PanelFixture(String html) {
    this(html, Locale.UK, Runnable::run);
  }

  PanelFixture(String html, Locale locale, Executor executor) {
    scope = digest(locale, executor).root();
    view = Template.compile("test.html", html).open(scope);
    panel = ask(() -> new FormPanel(view));
    settle();
  }

  static Digest digest(Locale locale, Executor executor) {
    Plugins plugins = Plugins.of(StandardRules.all()).with(List.of(StandardMessages.provider()));
    return Digest.builder().plugins(plugins).locale(locale).executor(executor).build();
  }

  static <T> T ask(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater)
        .orTimeout(60, TimeUnit.SECONDS)
        .join();
  }

  static void onEdt(Runnable action) {
    ask(
        () -> {
          action.run();
          return true;
        });
  }

  static Stream<Component> inside(Component component) {
    return Stream.concat(
        Stream.of(component),
        component instanceof Container container
            ? Stream.of(container.getComponents()).flatMap(PanelFixture::inside)
            : Stream.empty());
  }

  void settle() {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!ask(panel::isSettled)) {
      assertThat(System.nanoTime()).as("the panel settles").isLessThan(deadline);
    }
  }

  void act(Runnable action) {
    onEdt(action);
    settle();
  }

  void apply(String expression) {
    scope.apply(expression);
    settle();
  }

  <T> List<T> all(Class<T> type) {
    return inside(panel)
        .filter(each -> type.isInstance(each) && !(each.getClass().getName().contains("Arrow")))
        .map(type::cast)
        .toList();
  }

  <T extends Component> T named(String name, Class<T> type) {
    return all(type).stream().filter(each -> name.equals(each.getName())).findFirst().orElseThrow();
  }

  JTextField field(String name) {
    return named(name, JTextField.class);
  }

  void type(String name, String text) {
    act(() -> field(name).setText(text));
  }

  List<String> texts() {
    return all(WrappingLabel.class).stream().map(JLabel::getText).toList();
  }
}
