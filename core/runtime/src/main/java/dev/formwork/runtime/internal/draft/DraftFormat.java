package dev.formwork.runtime.internal.draft;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.User;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.runtime.internal.carry.ControlState;
import dev.formwork.runtime.internal.carry.Progress;
import dev.formwork.runtime.internal.store.StoredDraft;
import dev.formwork.value.Json;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A draft as a JSON document. Stored drafts outlive the program that wrote them: a member may be
 * added if readers can do without it, and any other change takes a new {@code format} number.
 */
public final class DraftFormat {
  private static final int FORMAT = 1;

  private DraftFormat() {}

  /**
   * Writes a draft without its passwords, which are taken out of its model for the purpose.
   *
   * @param secrets the passwords' texts, in case there are copies in other places
   */
  public static String write(Draft draft, Set<Object> secrets) {
    draft.passwords().forEach(place -> place.removeFrom(draft.model()));
    Progress progress = draft.progress();
    Visitor visitor = draft.visitor();
    ModelObject json = new ModelObject();
    json.put("format", (double) FORMAT);
    json.put("formVersion", draft.formVersion());
    json.put("revision", (double) draft.revision());
    json.put("locale", visitor.locale().toLanguageTag());
    json.put("zone", visitor.zone().getId());
    json.put("user", visitor.user());
    json.put("model", TaggedValues.encode(draft.model(), secrets));
    json.put("entries", objectOf(progress.entries(), entry -> write(entry, secrets)));
    json.put("submitted", new ModelList(progress.submitted()));
    json.put("dirty", new ModelList(progress.dirty()));
    ModelList lists = new ModelList();
    progress
        .lists()
        .forEach(
            (place, rows) -> {
              Object kept = TaggedValues.encode(without(draft.passwords(), place, rows), secrets);
              lists.add(ModelObject.of("place", write(place), "rows", kept));
            });
    json.put("lists", lists);
    json.put("roles", objectOf(progress.roles(), role -> role));
    json.put("passwords", new ModelList(draft.passwords().stream().map(p -> write(p)).toList()));
    json.put("sequences", objectOf(draft.sequences(), number -> number.toString()));
    json.put("round", (double) draft.keys().round());
    json.put("acceptedKey", draft.keys().accepted() ? draft.keys().last() : null);
    return Json.writeAll(json);
  }

  /**
   * Reads a draft.
   *
   * @throws FormworkException with the code {@link Forms#UNREADABLE_DRAFT}
   */
  public static Draft read(StoredDraft stored) {
    String fault;
    try {
      ModelObject json = as(ModelObject.class, Json.parse(stored.document()));
      int format = as(Double.class, json.get("format")).intValue();
      if (format == FORMAT) {
        return read(json);
      }
      fault =
          format < FORMAT
              ? "is damaged"
              : "has format %s, and this Formwork knows only up to %s".formatted(format, FORMAT);
    } catch (FormworkException | IllegalArgumentException | DateTimeException e) {
      fault = "is damaged"; // The exception's own words might quote what was typed.
    }
    throw new FormworkException(
        Forms.UNREADABLE_DRAFT,
        "A draft of \"%s\" %s, so it was left untouched".formatted(stored.form(), fault));
  }

  private static Draft read(ModelObject json) {
    Map<ModelPath, ModelList> lists = new LinkedHashMap<>();
    for (ModelObject list : setOf(json.get("lists"), each -> as(ModelObject.class, each))) {
      lists.put(
          readPlace(list.get("place")), as(ModelList.class, TaggedValues.decode(list.get("rows"))));
    }
    Map<Integer, String> roles = new HashMap<>();
    mapOf(json.get("roles"), DraftFormat::text)
        .forEach((node, role) -> roles.put(Integer.valueOf(node), role));
    return new Draft(
        text(json.get("formVersion")),
        as(Double.class, json.get("revision")).intValue(),
        readVisitor(json),
        as(ModelObject.class, TaggedValues.decode(json.get("model"))),
        new Progress(
            mapOf(json.get("entries"), DraftFormat::readEntry),
            setOf(json.get("submitted"), DraftFormat::text),
            setOf(json.get("dirty"), DraftFormat::text),
            lists,
            roles),
        setOf(json.get("passwords"), DraftFormat::readPlace),
        mapOf(json.get("sequences"), number -> Long.valueOf(text(number))),
        readKeys(json));
  }

  /** Roles and keys are not stored: they are those of whoever resumes the draft. */
  private static Visitor readVisitor(ModelObject json) {
    Visitor visitor =
        Visitor.anonymous(
            Locale.forLanguageTag(text(json.get("locale"))), ZoneId.of(text(json.get("zone"))));
    String user = optionalText(json.get("user"));
    return user == null ? visitor : visitor.signedInAs(new User(user, Set.of()));
  }

  private static SubmissionKeys readKeys(ModelObject json) {
    String key = optionalText(json.get("acceptedKey"));
    return new SubmissionKeys(as(Double.class, json.get("round")).intValue(), key, key != null);
  }

  private static ModelObject write(ControlState entry, Set<Object> secrets) {
    ModelObject json = new ModelObject();
    json.put("kind", entry.kind().name());
    json.put("shown", TaggedValues.encode(entry.shown(), secrets));
    json.put("committed", entry.committed());
    json.put("dirty", entry.dirty());
    json.put("touched", entry.touched());
    json.put("inner", TaggedValues.encode(entry.innerValue(), secrets));
    json.put("first", TaggedValues.encode(entry.first(), secrets));
    return json;
  }

  private static ControlState readEntry(@Nullable Object value) {
    ModelObject json = as(ModelObject.class, value);
    ControlState.Kind kind = ControlState.Kind.valueOf(text(json.get("kind")));
    Object shown = TaggedValues.decode(json.get("shown"));
    return new ControlState(
        kind,
        kind == ControlState.Kind.TEXT && Values.isUndefined(shown) ? "" : shown,
        optionalText(json.get("committed")),
        as(Boolean.class, json.get("dirty")),
        as(Boolean.class, json.get("touched")),
        TaggedValues.decode(json.get("inner")),
        TaggedValues.decode(json.get("first")));
  }

  private static ModelList write(ModelPath place) {
    return new ModelList(place.keys().stream().map(Values::fromJava).toList());
  }

  private static ModelPath readPlace(@Nullable Object json) {
    List<Object> keys = new ArrayList<>();
    for (Object key : as(ModelList.class, json)) {
      keys.add(key instanceof Double index ? (Object) index.intValue() : text(key));
    }
    return new ModelPath(keys);
  }

  private static Object without(Set<ModelPath> passwords, ModelPath list, ModelList rows) {
    Object copy = Objects.requireNonNull(Values.copy(rows));
    int depth = list.keys().size();
    for (ModelPath place : passwords) {
      List<Object> keys = place.keys();
      if (keys.size() > depth && keys.subList(0, depth).equals(list.keys())) {
        new ModelPath(keys.subList(depth, keys.size())).removeFrom(copy);
      }
    }
    return copy;
  }

  private static <V> ModelObject objectOf(Map<?, V> map, Function<V, Object> write) {
    ModelObject json = new ModelObject();
    map.forEach((key, value) -> json.put(key.toString(), write.apply(value)));
    return json;
  }

  private static <V> Map<String, V> mapOf(
      @Nullable Object json, Function<@Nullable Object, V> read) {
    Map<String, V> map = new LinkedHashMap<>();
    as(ModelObject.class, json).forEach((key, value) -> map.put(key, read.apply(value)));
    return map;
  }

  private static <V> Set<V> setOf(@Nullable Object json, Function<@Nullable Object, V> read) {
    Set<V> set = new LinkedHashSet<>();
    as(ModelList.class, json).forEach(item -> set.add(read.apply(item)));
    return set;
  }

  private static @Nullable String optionalText(@Nullable Object json) {
    return json == null ? null : text(json);
  }

  private static String text(@Nullable Object json) {
    return as(String.class, json);
  }

  private static <T> T as(Class<T> type, @Nullable Object json) {
    if (json == null || !type.isInstance(json)) {
      throw new IllegalArgumentException("expected a " + type.getSimpleName());
    }
    return type.cast(json);
  }
}
