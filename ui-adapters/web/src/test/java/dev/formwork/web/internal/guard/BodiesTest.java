package dev.formwork.web.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Reply;
import java.util.Optional;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

public class BodiesTest {
  private static final String POST = "POST / HTTP/1.1\r\nHost: here\r\n";
  private static final String CHUNKED = POST + "Transfer-Encoding: chunked\r\n\r\n";

  private final WebLimits limits =
      new WebLimits(key -> Optional.of("50000").filter(value -> key.endsWith("body-bytes")));
  private final Server jetty = new Server();
  private final LocalConnector connector = new LocalConnector(jetty);

  @BeforeClass
  public void start() throws Exception {
    jetty.addConnector(connector);
    jetty.setHandler(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback callback) {
            new Bodies(limits)
                .read(request, text -> Reply.json("read " + text.length()).now())
                .exceptionally(failure -> ((HttpFailure) failure.getCause()).asProblem())
                .thenAccept(reply -> reply.send(response, callback));
            return true;
          }
        });
    jetty.start();
  }

  @AfterClass(alwaysRun = true)
  public void stop() throws Exception {
    jetty.stop();
  }

  @Test
  public void bodyAtTheLimitIsRead() throws Exception {
    assertThat(connector.getResponse(CHUNKED + chunk(25_000).repeat(2) + chunk(0)))
        .endsWith("read 50000");
  }

  @Test
  public void longerBodyIsRefusedBeforeItHasEnded() throws Exception {
    assertThat(connector.getResponse(POST + "Content-Length: 50001\r\n\r\n")).contains(" 413 ");
    assertThat(connector.getResponse(CHUNKED + chunk(25_001).repeat(2))).contains(" 413 ");
  }

  @Test
  public void whileMemoryIsTakenOnlySmallBodiesAreRead() throws Exception {
    MemoryBudget.Share others = limits.incoming().share();
    assertThat(others.take(limits.incoming().largestShare())).isTrue();
    try {
      assertThat(connector.getResponse(CHUNKED + chunk(40_000) + chunk(0))).contains(" 503 ");
      assertThat(connector.getResponse(CHUNKED + chunk(400) + chunk(0))).endsWith("read 400");
    } finally {
      others.clear();
    }
  }

  private static String chunk(int size) {
    return "%x\r\n%s\r\n".formatted(size, "x".repeat(size));
  }
}
