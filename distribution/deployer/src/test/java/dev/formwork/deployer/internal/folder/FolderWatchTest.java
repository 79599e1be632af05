package dev.formwork.deployer.internal.folder;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.internal.TemporaryHome;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.testng.SkipException;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class FolderWatchTest {
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private TemporaryHome home;
  private FolderWatch watch;

  private final class Recorder implements FolderListener {
    @Override
    public boolean accepts(String name) {
      return name.endsWith(".html");
    }

    @Override
    public Set<String> references() {
      return Set.of("parts/address.txt");
    }

    @Override
    public void found(Set<String> files) {
      heard.add("found " + files);
    }

    @Override
    public void changed(Changes changes) {
      changes.written().forEach(file -> heard.add("written " + file));
      changes.removed().forEach(file -> heard.add("removed " + file));
      if (changes.written().contains("trouble.html")) {
        throw new IllegalStateException("thrown on purpose by a test");
      }
    }
  }

  @BeforeMethod
  void watchAFolderWithOneFormAmongDebris() throws Exception {
    heard.clear();
    home = new TemporaryHome();
    for (String name :
        List.of("a.html", ".#a.html", "._a.html", "~$a.html", "#a.html", "a.html~", "a.html.swp")) {
      Files.writeString(home.file(name), "one");
    }
    Files.createDirectory(home.file("folder.html"));
    watch = new FolderWatch("watch", home.home().deploy(), new Recorder());
    watch.start(() -> heard.add("caught up"));
    assertThat(next()).isEqualTo("found [a.html]");
    assertThat(next()).isEqualTo("caught up");
  }

  @AfterMethod
  void stop() throws Exception {
    watch.stop();
    home.close();
  }

  @Test
  public void noticesNewContentOfTheSameSizeAndDate() throws Exception {
    Path file = home.file("a.html");
    FileTime date = Files.getLastModifiedTime(file);
    Path other = Files.writeString(home.file("a.tmp"), "two");
    Files.setLastModifiedTime(other, date);
    Files.move(other, file, ATOMIC_MOVE);

    assertThat(next()).isEqualTo("written a.html");
  }

  @Test
  public void watchesReferencedFilesBelowTheFolder() throws Exception {
    Files.createDirectory(home.file("parts"));
    Files.createFile(home.file("parts/address.txt"));

    assertThat(next()).isEqualTo("written parts/address.txt");
  }

  @Test
  public void carriesOnInAFolderThatWasTakenAway() throws Exception {
    Files.move(home.home().deploy(), home.home().root().resolve("elsewhere"));
    assertThat(next()).isEqualTo("removed a.html");

    Files.createFile(home.file("b.html"));
    assertThat(next()).isEqualTo("written b.html");
  }

  @Test
  public void passesOverANameThatThisSystemCannotSpell() throws Exception {
    try {
      Files.createFile(Path.of(URI.create(home.home().deploy().toUri() + "caf%E9.html")));
    } catch (IOException e) {
      throw new SkipException("This file system takes only well-formed names", e);
    }
    Files.createFile(home.file("z.html"));

    assertThat(next()).isEqualTo("written z.html");
  }

  @Test
  public void outlivesAListenerThatThrows() throws Exception {
    Files.createFile(home.file("trouble.html"));
    assertThat(next()).isEqualTo("written trouble.html");

    Files.createFile(home.file("b.html"));
    assertThat(next()).isEqualTo("written b.html");
  }

  @Test
  public void givesWayToAnotherWatchButNotForEver() throws Exception {
    var hung = new Semaphore(0);
    FolderListener jars =
        new FolderListener() {
          @Override
          public boolean accepts(String name) {
            return name.endsWith(".jar");
          }

          @Override
          public void found(Set<String> files) {}

          @Override
          public void changed(Changes changes) {
            heard.add("starting");
            hung.acquireUninterruptibly();
          }
        };
    watch.stop();
    var first = new FolderWatch("first", home.home().deploy(), jars);
    watch = new FolderWatch("second", home.home().deploy(), new Recorder(), first);
    first.start(() -> watch.start(() -> {}));
    try {
      assertThat(next()).isEqualTo("found [a.html]");
      long copied = System.nanoTime();
      Files.createFile(home.file("b.jar"));
      assertThat(next()).isEqualTo("starting");
      Files.createFile(home.file("b.html"));

      assertThat(next()).isEqualTo("written b.html");
      assertThat(System.nanoTime() - copied).isGreaterThanOrEqualTo(SECONDS.toNanos(2));
    } finally {
      hung.release();
      first.stop();
    }
  }

  private String next() throws InterruptedException {
    return heard.poll(60, SECONDS);
  }
}
