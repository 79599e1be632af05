package dev.formwork.container.journeys;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/**
 * Runs {@code formwork swing}, and works its windows with the display's keyboard and mouse. It is a
 * process of its own because AWT takes its display from the environment. Each line of standard
 * input is an order, answered by a line that starts with {@code =}, or with {@code !} if it failed.
 */
final class DesktopRobot {
  private static final String OUTCOME = "formwork-outcome";
  private static final String AFRESH = "formwork-afresh";
  private static final String SHIFTED = "!@#$%^&*()_+:<>?";
  private static final String UNSHIFTED = "1234567890-=;,./";

  private final Robot robot = new Robot();
  private Frame list;
  private Frame form;

  private DesktopRobot() throws AWTException {
    // AWT gives a key to the old focus owner if it comes in the same millisecond as the Tab.
    robot.setAutoDelay(2);
  }

  public static void main(String[] arguments) throws AWTException, IOException {
    PrintStream answers = System.out;
    System.setOut(System.err);
    new Thread(DesktopRobot::launch).start();
    var desktop = new DesktopRobot();
    var orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line; (line = orders.readLine()) != null; ) {
      String[] words = line.split(" ", 2);
      try {
        String answer = desktop.obey(words[0], URLDecoder.decode(words[1], UTF_8));
        answers.println("=" + URLEncoder.encode(answer, UTF_8));
      } catch (RuntimeException e) {
        answers.println("!" + URLEncoder.encode(e.toString(), UTF_8));
      }
    }
    System.exit(0);
  }

  private static void launch() {
    try {
      Class.forName("dev.formwork.launcher.Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {"swing"});
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private String obey(String order, String argument) {
    switch (order) {
      case "start" -> list = await(() -> frames().findFirst());
      case "open" -> open(argument);
      case "afresh" -> startAfresh();
      case "click" -> click(() -> named(form, argument));
      case "press" -> click(() -> button(form, argument));
      case "reason" -> click(() -> named(form, OUTCOME).flatMap(area -> button(area, argument)));
      case "type" -> argument.chars().forEach(this::type);
      case "select" -> chord(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
      default -> {
        return onEdt(() -> Objects.toString(look(order, argument), ""));
      }
    }
    robot.waitForIdle();
    return "";
  }

  private Object look(String question, String control) {
    return switch (question) {
      case "value" -> ((JTextComponent) named(form, control).orElseThrow()).getText();
      case "outline" -> named(form, control).orElseThrow().getClientProperty("JComponent.outline");
      case "offer" -> named(form, AFRESH).isPresent();
      case "focused" ->
          Optional.ofNullable(KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())
              .map(Component::getName)
              .orElse("");
      case "outcome" ->
          // The strip stays out of sight if the form itself lists all reasons for a refusal.
          within(form)
              .flatMap(part -> Stream.of(part.getComponents()))
              .filter(part -> OUTCOME.equals(part.getName()))
              .findFirst()
              .map(area -> ((JComponent) area).getClientProperty("formwork.outcome"))
              .orElse("");
      case "text" ->
          within(form)
              .filter(part -> SwingUtilities.getAncestorNamed(OUTCOME, part) == null)
              .map(DesktopRobot::textOf)
              .collect(Collectors.joining(" "));
      default -> throw new IllegalArgumentException(question);
    };
  }

  private void open(String name) {
    if (form != null) {
      SwingUtilities.invokeLater(
          () -> form.dispatchEvent(new WindowEvent(form, WindowEvent.WINDOW_CLOSING)));
      await(() -> Optional.of(list).filter(frame -> frames().count() == 1 && frame.isFocused()));
    }
    click(() -> named(list, name));
    form = await(() -> frames().filter(frame -> frame != list && frame.isFocused()).findFirst());
  }

  private void startAfresh() {
    click(() -> named(form, AFRESH));
    await(() -> Optional.of(form).filter(frame -> named(frame, AFRESH).isEmpty()));
  }

  /** Aims until the target is still under the pointer once all pending layout is done. */
  private void click(Supplier<Optional<JComponent>> target) {
    Point aimed = null;
    for (Point now;
        !(now = await(() -> target.get().flatMap(DesktopRobot::reveal))).equals(aimed); ) {
      aimed = now;
      robot.mouseMove(now.x, now.y);
      robot.waitForIdle();
    }
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  private static Optional<Point> reveal(JComponent target) {
    if (target.getWidth() == 0) {
      return Optional.empty();
    }
    target.scrollRectToVisible(new Rectangle(target.getSize()));
    Point point = target.getLocationOnScreen();
    // In a text field, the far end puts the caret after the text.
    int x =
        target instanceof JTextComponent
            ? target.getWidth() - 12
            : Math.min(12, target.getWidth() / 2);
    point.translate(x, target.getHeight() / 2);
    return Optional.of(point);
  }

  private void type(int character) {
    int symbol = SHIFTED.indexOf(character);
    int key = KeyEvent.getExtendedKeyCodeForChar(symbol < 0 ? character : UNSHIFTED.charAt(symbol));
    if (symbol >= 0 || Character.isUpperCase(character)) {
      chord(KeyEvent.VK_SHIFT, key);
    } else {
      robot.keyPress(key);
      robot.keyRelease(key);
    }
  }

  private void chord(int modifier, int key) {
    robot.keyPress(modifier);
    robot.keyPress(key);
    robot.keyRelease(key);
    robot.keyRelease(modifier);
  }

  private static Stream<Frame> frames() {
    return Stream.of(Frame.getFrames()).filter(Frame::isShowing);
  }

  private static Optional<JComponent> named(Container area, String control) {
    String[] parts = control.split("#", 2);
    return within(area)
        .filter(part -> parts[0].equals(part.getName()))
        .skip(parts.length > 1 ? Integer.parseInt(parts[1]) - 1 : 0)
        .findFirst();
  }

  private static Optional<JComponent> button(Container area, String text) {
    return within(area)
        .filter(part -> part instanceof AbstractButton && textOf(part).contains(text))
        .filter(
            part ->
                area instanceof JComponent
                    || SwingUtilities.getAncestorNamed(OUTCOME, part) == null)
        .findFirst();
  }

  private static String textOf(JComponent part) {
    if (part instanceof JLabel label) {
      return Objects.toString(label.getText(), "");
    }
    return part instanceof AbstractButton button ? Objects.toString(button.getText(), "") : "";
  }

  private static Stream<JComponent> within(Container area) {
    return Stream.of(area.getComponents())
        .filter(part -> part.isShowing() && part instanceof JComponent)
        .map(JComponent.class::cast)
        .flatMap(part -> Stream.concat(Stream.of(part), within(part)));
  }

  private <T> T await(Supplier<Optional<T>> search) {
    Instant end = Instant.now().plusSeconds(60);
    while (Instant.now().isBefore(end)) {
      Optional<T> found = onEdt(search);
      if (found.isPresent()) {
        return found.get();
      }
      robot.delay(20);
    }
    throw new IllegalStateException("it never appeared");
  }

  private static <T> T onEdt(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater).join();
  }
}
