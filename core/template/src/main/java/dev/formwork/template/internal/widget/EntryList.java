package dev.formwork.template.internal.widget;

import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The list of links that a summary shows unless it has a template. Lines keep their nodes. */
final class EntryList {
  private final Element summary;
  private final Element list;
  private Map<Entry.Key, Row> rows = Map.of();

  EntryList(Element summary) {
    this.summary = summary;
    this.list = new Element(summary.document(), "ul");
  }

  void show(List<Entry> entries) {
    Map<Entry.Key, Row> next = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Row row = Objects.requireNonNullElseGet(rows.get(entry.key()), () -> new Row(entry.target()));
      row.show(entry);
      next.put(entry.key(), row);
    }
    rows.forEach(
        (key, row) -> {
          if (!next.containsKey(key)) {
            row.item.remove();
          }
        });
    rows = next;
    Node previous = null;
    for (Row row : rows.values()) {
      list.insertAfter(row.item, previous);
      previous = row.item;
    }
    if (rows.isEmpty()) {
      list.detach();
    } else {
      summary.insertAfter(list, null);
    }
  }

  private static final class Row {
    private final Element item;
    private final Element link;
    private Element target;

    Row(Element first) {
      target = first;
      item = new Element(first.document(), "li");
      link = new Element(first.document(), "a");
      item.adopt(link);
      link.on(
          "click",
          event -> {
            event.preventDefault();
            target.requestFocus();
          });
    }

    void show(Entry entry) {
      target = entry.target();
      item.setAttribute("class", entry.warning() ? "fw-warning" : "fw-error");
      link.setAttribute("href", "#" + Ids.of(target));
      link.setTextContent(entry.message());
    }
  }
}
