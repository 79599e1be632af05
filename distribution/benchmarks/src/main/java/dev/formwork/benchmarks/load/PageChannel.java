package dev.formwork.benchmarks.load;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * The client's end of a WebSocket, with no thread, queue or buffer of its own.
 *
 * <p>The driver shares its processors with the server that it times. A client library hands each
 * frame between threads, which would put the driver's own scheduling into the figures. This does
 * one system call for a frame, and knows only as much of RFC 6455 as a page needs.
 */
final class PageChannel {
  private static final String HANDSHAKE =
      """
      GET /live/%s?client=driver HTTP/1.1\r
      Host: %s\r
      Cookie: %s\r
      Connection: Upgrade\r
      Upgrade: websocket\r
      Sec-WebSocket-Version: 13\r
      Sec-WebSocket-Key: Rm9ybXdvcmsncyBsb2FkIQ==\r
      \r
      """;
  private static final int FINAL = 0x80;
  private static final int MASKED = 0x80;
  private static final int TEXT = 1;
  private static final int TWO_BYTE_LENGTH = 126;
  private static final byte[] NOTHING = {};

  private final SocketChannel channel;
  private ByteArrayOutputStream message = new ByteArrayOutputStream(0);
  private byte[] leftOver = NOTHING;
  private boolean upgraded;

  /** Connects as the browser that was given the page. The answer comes with the first read. */
  PageChannel(URI server, Page page) throws IOException {
    channel = SocketChannel.open(new InetSocketAddress(server.getHost(), server.getPort()));
    channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
    channel.write(
        US_ASCII.encode(HANDSHAKE.formatted(page.id(), server.getAuthority(), page.cookie())));
    channel.configureBlocking(false);
  }

  void register(Selector selector, Object attachment) throws IOException {
    channel.register(selector, SelectionKey.OP_READ, attachment);
  }

  /** Sends a text of less than 126 bytes. */
  void send(String text, ByteBuffer scratch) throws IOException {
    byte[] payload = text.getBytes(UTF_8);
    if (payload.length >= TWO_BYTE_LENGTH) {
      throw new IllegalArgumentException("Too long for a short frame: " + text);
    }
    scratch.clear().put((byte) (FINAL | TEXT)).put((byte) (MASKED | payload.length));
    scratch.putInt(ThreadLocalRandom.current().nextInt());
    for (int i = 0; i < payload.length; i++) {
      scratch.put((byte) (payload[i] ^ scratch.get(2 + i % 4)));
    }
    channel.write(scratch.flip());
    if (scratch.hasRemaining()) {
      throw new IOException("The server has stopped reading a socket");
    }
  }

  /** Hands on the messages that have arrived whole. */
  void read(ByteBuffer scratch, Consumer<String> receiver) throws IOException {
    if (channel.read(scratch.clear().put(leftOver)) < 0) {
      throw new EOFException("The server has cut a socket");
    }
    scratch.flip();
    upgraded = upgraded || readHandshake(scratch);
    boolean more = upgraded;
    while (more) {
      more = readFrame(scratch, receiver);
    }
    leftOver = scratch.hasRemaining() ? take(scratch, scratch.remaining()) : NOTHING;
  }

  private static boolean readHandshake(ByteBuffer in) throws IOException {
    String answer = new String(take(in.duplicate(), in.remaining()), US_ASCII);
    int end = answer.indexOf("\r\n\r\n");
    if (end < 0) {
      return false;
    }
    if (!answer.startsWith("HTTP/1.1 101")) {
      throw new IOException("The server has refused a socket: " + answer);
    }
    in.position(end + 4);
    return true;
  }

  private boolean readFrame(ByteBuffer in, Consumer<String> receiver) throws IOException {
    int start = in.position();
    if (in.remaining() < 2) {
      return false;
    }
    int kind = in.get(start) & 0xff;
    int length = in.get(start + 1) & 0x7f;
    int header = length < TWO_BYTE_LENGTH ? 2 : length == TWO_BYTE_LENGTH ? 4 : 10;
    if (in.remaining() < header) {
      return false;
    }
    if (header > 2) {
      length = header == 4 ? in.getChar(start + 2) : Math.toIntExact(in.getLong(start + 2));
    }
    if (in.remaining() < header + length) {
      return false;
    }
    byte[] payload = take(in.position(start + header), length);
    if ((kind & ~FINAL) > TEXT) {
      throw new IOException("The server has closed a socket: " + new String(payload, UTF_8));
    }
    message.writeBytes(payload);
    if ((kind & FINAL) != 0) {
      receiver.accept(message.toString(UTF_8));
      message = new ByteArrayOutputStream(0);
    }
    return true;
  }

  private static byte[] take(ByteBuffer in, int length) {
    byte[] bytes = new byte[length];
    in.get(bytes);
    return bytes;
  }
}
