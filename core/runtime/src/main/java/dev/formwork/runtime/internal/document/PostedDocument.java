package dev.formwork.runtime.internal.document;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Documents;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.value.Json;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The caller's document. Nothing of it enters a model but through a control. */
final class PostedDocument {
  private final ModelObject root;

  /**
   * What the document has on the way to a place.
   *
   * @param value undefined if it has nothing there
   * @param misshapen the place on the way that holds the wrong kind of value, if one does
   */
  record Finding(@Nullable Object value, @Nullable ModelPath misshapen) {
    private static final Finding NOTHING = new Finding(Undefined.VALUE, null);
  }

  PostedDocument(String json) {
    if (!(Json.parse(json) instanceof ModelObject object)) {
      throw new FormworkException(
          Documents.NOT_AN_OBJECT, "The document must be a JSON object, shaped like the model.");
    }
    root = object;
  }

  Finding at(ModelPath path) {
    List<Object> keys = path.keys();
    Object value = keys.isEmpty() ? Undefined.VALUE : root;
    for (int depth = 0; depth < keys.size(); depth++) {
      Object key = keys.get(depth);
      if (Values.isNullish(value)) {
        return Finding.NOTHING;
      } else if (value instanceof ModelObject object && key instanceof String name) {
        value = object.getOrDefault(name, Undefined.VALUE);
      } else if (value instanceof ModelList list && key instanceof Integer index) {
        value = index < list.size() ? list.get(index) : Undefined.VALUE;
      } else {
        return new Finding(Undefined.VALUE, new ModelPath(keys.subList(0, depth)));
      }
    }
    return new Finding(value, null);
  }

  /**
   * The outermost places that hold nothing which was taken.
   *
   * @param taken the places that were dealt with, with all that they hold
   * @param holders the places whose contents are to be listed one by one
   */
  List<String> without(Set<ModelPath> taken, Set<ModelPath> holders) {
    List<String> rest = new ArrayList<>();
    collect(root, ModelPath.ROOT, taken, holders, rest);
    return rest;
  }

  /** The same text for all documents that differ only in layout, order of keys and these places. */
  String canonicalWithout(Set<String> places) {
    StringBuilder text = new StringBuilder();
    write(root, ModelPath.ROOT, places, text);
    return text.toString();
  }

  private static void collect(
      @Nullable Object value,
      ModelPath path,
      Set<ModelPath> taken,
      Set<ModelPath> holders,
      List<String> rest) {
    if (taken.contains(path)) {
      return;
    }
    if (!path.keys().isEmpty() && !holders.contains(path)) {
      rest.add(path.toString());
    } else if (value instanceof ModelObject object) {
      object.forEach((key, inner) -> collect(inner, path.then(key), taken, holders, rest));
    } else if (value instanceof ModelList list) {
      for (int i = 0; i < list.size(); i++) {
        collect(list.get(i), path.then(i), taken, holders, rest);
      }
    }
  }

  /** The path is null once no place that is left out lies below it. */
  private static void write(
      @Nullable Object value, @Nullable ModelPath at, Set<String> omitted, StringBuilder text) {
    String place = at == null ? null : at.toString();
    if (place != null && omitted.contains(place)) {
      return;
    }
    boolean leads =
        place != null
            && Values.isObject(value)
            && omitted.stream().anyMatch(each -> each.startsWith(place));
    ModelPath path = leads ? at : null;
    if (value instanceof ModelObject object) {
      text.append('{');
      for (String key : object.keys().stream().sorted().toList()) {
        text.append(Json.write(key)).append(':');
        write(object.get(key), path == null ? null : path.then(key), omitted, text);
        text.append(',');
      }
      text.append('}');
    } else if (value instanceof ModelList list) {
      text.append('[');
      for (int i = 0; i < list.size(); i++) {
        write(list.get(i), path == null ? null : path.then(i), omitted, text);
        text.append(',');
      }
      text.append(']');
    } else {
      text.append(Json.write(value));
    }
  }
}
