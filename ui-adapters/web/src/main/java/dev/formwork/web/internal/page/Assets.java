package dev.formwork.web.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Reply;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/**
 * The client's scripts, the stylesheet and the icon, served from this bundle as they are written.
 */
@Singleton
public final class Assets {
  private static final String FOLDER = "/dev/formwork/web/internal/assets/";
  private static final Pattern FILE_NAME = Pattern.compile("[a-z-]+\\.(js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private final Map<String, Reply> loaded = new ConcurrentHashMap<>();

  @Inject
  Assets() {}

  /** Browsers keep a file but ask each time whether it is current, so an upgrade shows at once. */
  public Reply serve(Request request, String name) {
    Reply asset = loaded.computeIfAbsent(name, Assets::load);
    String held = request.getHeaders().get(HttpHeader.IF_NONE_MATCH);
    return held != null && held.equals(asset.headers().get("ETag"))
        ? new Reply(HttpStatus.NOT_MODIFIED_304, asset.headers(), "")
        : asset;
  }

  private static Reply load(String name) {
    Matcher file = FILE_NAME.matcher(name);
    try (InputStream in = file.matches() ? Assets.class.getResourceAsStream(FOLDER + name) : null) {
      if (in == null) {
        throw new HttpFailure(HttpStatus.NOT_FOUND_404, "There is no such file.");
      }
      byte[] content = in.readAllBytes();
      var checksum = new CRC32();
      checksum.update(content);
      return Reply.of(
              HttpStatus.OK_200,
              TYPES.get(file.group(1)) + ";charset=utf-8",
              new String(content, UTF_8))
          .with(
              Map.of(
                  "Cache-Control", "no-cache", "ETag", "W/\"%x\"".formatted(checksum.getValue())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
