package dev.formwork.container.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * One page of the manual.
 *
 * @param name its path from the top of the checkout
 * @param links where its links and images point, as written
 * @param anchors those of its headings
 */
public record Page(String name, List<Block> blocks, List<String> links, List<String> anchors) {
  static final Path CHECKOUT =
      Path.of(System.getProperty("formwork.checkout", "../..")).toAbsolutePath().normalize();

  /** The README, and then the pages under docs. */
  public static List<Page> all() {
    try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
      Stream<String> names =
          docs.map(file -> "docs/" + file.getFileName()).filter(name -> name.endsWith(".md"));
      return Stream.concat(Stream.of("README.md"), names.sorted()).map(Page::read).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Page read(String name) {
    Parser parser = Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
    Page page = new Page(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    try {
      page.collect(parser.parse(Files.readString(CHECKOUT.resolve(name))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return page;
  }

  /** Its examples in one language. */
  public List<Block> blocks(String language) {
    return blocks.stream().filter(block -> block.is(language)).toList();
  }

  private void collect(Node node) {
    if (node instanceof FencedCodeBlock code) {
      add(code, code.getInfo(), code.getLiteral());
    } else if (node instanceof IndentedCodeBlock code) {
      add(code, "", code.getLiteral());
    } else if (node instanceof Link link) {
      links.add(link.getDestination());
    } else if (node instanceof Image image) {
      links.add(image.getDestination());
    } else if (node instanceof Heading heading) {
      String title = TextContentRenderer.builder().build().render(heading).strip();
      anchors.add(title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'));
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collect(child);
    }
  }

  private void add(Node code, String marks, String text) {
    int line = code.getSourceSpans().get(0).getLineIndex() + 1;
    blocks.add(new Block(name, line, List.of(marks.split(" +", -1)), text));
  }

  @Override
  public String toString() {
    return name;
  }
}
