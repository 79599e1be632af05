package dev.formwork.benchmarks.load;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Somebody who goes from field to field of one page, and types over what is there, a key at a time.
 * The postcode is left alone: it is a ZIP+4, which only the second version of its rule accepts.
 */
final class Typist {
  private static final String CHANGES = "{\"type\":\"changes\",\"ack\":";
  private static final String KEPT = "{\"type\":\"kept\",\"seq\":";
  private static final String TREE = "{\"type\":\"tree\"";
  private static final String POSTCODE_ACCEPTED = "ng-valid-postcode";

  /** A key that the server has not answered. */
  private record Key(int sequence, long due, Latencies latencies) {}

  private final int number;
  private final Page page;
  private final PageChannel channel;
  private final String[] texts;
  private final Queue<Key> unanswered = new ArrayDeque<>(2);
  private int field;
  private int keysInField;
  private int sent;
  private int kept;
  private boolean live;
  private long checkedAgainAt;
  private boolean checkedAgain;

  Typist(int number, Page page, PageChannel channel) {
    this.number = number;
    this.page = page;
    this.channel = channel;
    texts = page.inputs().stream().map(Page.Input::text).toArray(String[]::new);
    field = number % texts.length;
    nextField();
  }

  Page page() {
    return page;
  }

  /** Presses the next key, whose answer is timed from when it was due. */
  void press(long due, Latencies latencies, ByteBuffer scratch) throws IOException {
    String word = word();
    texts[field] = word.substring(0, ++keysInField);
    send("\"type\",\"text\":\"" + texts[field] + "\"", scratch);
    unanswered.add(new Key(sent, due, latencies));
    if (keysInField == word.length()) {
      send("\"fire\",\"name\":\"blur\"", scratch);
      nextField();
    }
  }

  void listen(ByteBuffer scratch) throws IOException {
    channel.read(scratch, this::hear);
  }

  boolean isLive() {
    return live;
  }

  boolean isAnswered() {
    return unanswered.isEmpty();
  }

  /** Whether the store has confirmed every event. */
  boolean isKept() {
    return kept == sent;
  }

  boolean isCheckedAgain() {
    return checkedAgain;
  }

  /** When the page heard that its postcode had become valid, by {@link System#nanoTime}. */
  long checkedAgainAt() {
    return checkedAgainAt;
  }

  /** How many fields of a reloaded page do not hold what this one does. */
  long missesIn(Page reloaded) {
    List<Page.Input> inputs = reloaded.inputs();
    return IntStream.range(0, texts.length)
        .filter(i -> i >= inputs.size() || !inputs.get(i).text().equals(texts[i]))
        .count();
  }

  private void hear(String frame) {
    long now = System.nanoTime();
    if (frame.startsWith(CHANGES)) {
      int acknowledged = numberAfter(CHANGES, frame);
      while (!unanswered.isEmpty() && unanswered.element().sequence() <= acknowledged) {
        Key key = unanswered.remove();
        key.latencies().add(now - key.due());
      }
      if (!checkedAgain && frame.contains(POSTCODE_ACCEPTED)) {
        checkedAgain = true;
        checkedAgainAt = now;
      }
    } else if (frame.startsWith(KEPT)) {
      kept = numberAfter(KEPT, frame);
    } else if (frame.startsWith(TREE)) {
      live = true;
    } else {
      throw new IllegalStateException("A page was told " + frame);
    }
  }

  private void send(String action, ByteBuffer scratch) throws IOException {
    int node = page.inputs().get(field).node();
    String address = "\"seq\":" + ++sent + ",\"revision\":" + page.revision() + ",\"node\":" + node;
    channel.send("{" + address + ",\"type\":" + action + "}", scratch);
  }

  private void nextField() {
    keysInField = 0;
    do {
      field = (field + 1) % texts.length;
    } while (page.inputs().get(field).name().equals("zip"));
  }

  /** Each differs from page to page, and some are invalid on the way or at the end. */
  private String word() {
    return switch (page.inputs().get(field).name()) {
      case "contact" -> number + "@ex.org";
      case "quantity", "price" -> Integer.toString(2 + number % 120);
      default -> number + "-bolt";
    };
  }

  private static int numberAfter(String prefix, String frame) {
    int end = prefix.length();
    while (Character.isDigit(frame.charAt(end))) {
      end++;
    }
    return Integer.parseInt(frame, prefix.length(), end, 10);
  }
}
