package dev.formwork.runtime.internal.binding;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.value.Values;
import dev.formwork.view.ViewElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the place in the model that a control binds, whatever name the template knows it by.
 *
 * <p>{@code ng-model="row.item"} says nothing of {@code rows[2]}. The first name of the expression
 * is therefore resolved, in this order:
 *
 * <ol>
 *   <li>The alias of an enclosing {@code ng-repeat} stands for a place in that repeat's collection,
 *       whose own path is found in the same way. The place is looked up by identity, because
 *       filters leave {@code $index} pointing elsewhere.
 *   <li>A two-way binding of a component's controller stands for the expression it is bound to.
 *   <li>A name that means the same here as at the top of the view stands for itself.
 *   <li>Any other name (a one-way binding, an {@code ng-init}) is an alias if it leads to an object
 *       that the scopes around the control hold, the outermost first.
 * </ol>
 *
 * <p>An instance remembers what it has searched, so that a whole form takes linear time. It is good
 * only until the model next changes.
 */
final class ModelPaths {
  private static final Pattern INDEX = Pattern.compile("0|[1-9]\\d{0,8}");

  /** One {@code ng-repeat}, whose rows are the children of an element. */
  private record Site(ViewElement parent, Repeat repeat) {}

  /** The collection of an {@code ng-repeat}, and its place. */
  private record Rows(@Nullable Object collection, ModelPath path) {}

  private final Map<String, Optional<Repeat>> repeats = new HashMap<>();
  private final Map<Site, Optional<Rows>> rows = new HashMap<>();
  private final Map<String, Optional<Expression>> sources = new HashMap<>();
  private final IdentityHashMap<Object, Map<Object, Integer>> positions = new IdentityHashMap<>(1);
  private final IdentityHashMap<Object, ModelPath> places = new IdentityHashMap<>(1);
  private final Set<Scope> searched = Collections.newSetFromMap(new IdentityHashMap<>(1));

  /** The place that an expression names at an element, if it is a chain of properties. */
  Optional<ModelPath> resolve(Expression expression, ViewElement at) {
    return resolve(expression, at.scope(), lineage(at));
  }

  /** The same for an expression that is evaluated in a scope of its own, inside an element. */
  Optional<ModelPath> resolve(Expression expression, Scope scope, ViewElement inside) {
    return resolve(expression, scope, lineage(inside));
  }

  /** The expression with this text, unless it is malformed. */
  Optional<Expression> expression(String text) {
    return sources.computeIfAbsent(text, ModelPaths::parse);
  }

  private Optional<ModelPath> resolve(Expression expression, Scope scope, List<ViewElement> line) {
    List<String> written = expression.path(scope).orElse(List.of());
    List<Object> keys = new ArrayList<>(written.size());
    List<@Nullable Object> values = new ArrayList<>(written.size());
    Object value = scope;
    for (String key : written) {
      boolean index = Values.asList(value) != null && INDEX.matcher(key).matches();
      value = Values.isNullish(value) ? value : Values.property(value, key);
      if (!(keys.isEmpty() && value instanceof Scope)) { // $parent and $root are not in the model.
        keys.add(index ? (Object) Integer.valueOf(key) : key);
        values.add(value);
      }
    }
    if (keys.isEmpty()) {
      return Optional.empty();
    }
    String first = keys.get(0).toString();
    Optional<ModelPath> row = row(first, values.get(0), line);
    if (row.isPresent()) {
      return Optional.of(row.get().then(keys.subList(1, keys.size())));
    }
    Optional<ModelPath> bound =
        keys.size() < 2 ? Optional.empty() : bound(first, keys.get(1), values.get(0), line);
    if (bound.isPresent()) {
      return Optional.of(bound.get().then(keys.subList(2, keys.size())));
    }
    if (!line.isEmpty() && !Values.same(line.get(0).scope().property(first), values.get(0))) {
      line.forEach(element -> search(element.scope()));
      for (int known = 1; known < keys.size(); known++) {
        ModelPath place = places.get(values.get(known - 1));
        if (place != null) {
          return Optional.of(place.then(keys.subList(known, keys.size())));
        }
      }
    }
    return Optional.of(new ModelPath(keys));
  }

  private Optional<ModelPath> row(String name, @Nullable Object value, List<ViewElement> line) {
    for (int depth = line.size() - 1; depth > 0; depth--) {
      ViewElement element = line.get(depth);
      Repeat repeat = repeatOf(element, line.get(depth - 1)).orElse(null);
      if (repeat != null && repeat.alias().equals(name)) {
        return rowsOf(repeat, line.subList(0, depth))
            .flatMap(
                all ->
                    keyIn(all.collection(), value, repeat, element.scope()).map(all.path()::then));
      }
    }
    return Optional.empty();
  }

  /** A row has a scope of its own, which spares most elements a search of their attributes. */
  private Optional<Repeat> repeatOf(ViewElement element, ViewElement parent) {
    return element.scope().equals(parent.scope())
        ? Optional.empty()
        : Repeat.clauseOf(element).flatMap(text -> repeats.computeIfAbsent(text, Repeat::parse));
  }

  private Optional<Rows> rowsOf(Repeat repeat, List<ViewElement> outside) {
    Site site = new Site(outside.get(outside.size() - 1), repeat);
    if (rows.containsKey(site)) {
      return rows.get(site);
    }
    Scope scope = site.parent().scope();
    Optional<Rows> found =
        expression(repeat.source())
            .flatMap(
                source ->
                    resolve(source, scope, outside)
                        .map(path -> new Rows(source.evaluate(scope), path)));
    rows.put(site, found); // Not computeIfAbsent: an inner repeat asks for the outer one's rows.
    return found;
  }

  /** A controller's component is the element inside which its name first stands for it. */
  private Optional<ModelPath> bound(
      String name, Object property, @Nullable Object controller, List<ViewElement> line) {
    for (int depth = 0; depth < line.size() - 1; depth++) {
      ViewElement host = line.get(depth);
      if (Values.same(host.scope().property(name), controller)) {
        break;
      }
      if (Values.same(line.get(depth + 1).scope().property(name), controller)) {
        List<ViewElement> outside = line.subList(0, depth + 1);
        return ComponentBindings.outerExpression(host, property.toString())
            .flatMap(text -> sources.computeIfAbsent(text, ModelPaths::parse))
            .flatMap(outer -> resolve(outer, host.scope(), outside));
      }
    }
    return Optional.empty();
  }

  private Optional<Object> keyIn(
      @Nullable Object collection, @Nullable Object value, Repeat repeat, Scope row) {
    List<?> list = Values.asList(collection);
    if (list == null) {
      return repeat.keyAlias() != null
          ? Optional.of(Values.toText(row.property(repeat.keyAlias())))
          : Values.keys(collection).stream()
              .filter(key -> Values.same(Values.property(collection, key), value))
              .findFirst()
              .map(Object.class::cast);
    }
    if (!repeat.filtered()) {
      return Optional.of((int) Values.toNumber(row.property("$index")));
    }
    return Optional.ofNullable(positions.computeIfAbsent(collection, c -> index(list)).get(value));
  }

  /** Notes the shortest path to each object that a scope holds, unless one is known already. */
  private void search(Scope scope) {
    if (!searched.add(scope)) {
      return;
    }
    Deque<Map.Entry<Object, ModelPath>> frontier = new ArrayDeque<>();
    for (String name : scope.propertyNames()) {
      if (!name.startsWith("$")) {
        visit(scope.property(name), ModelPath.ROOT, name, frontier);
      }
    }
    while (!frontier.isEmpty()) {
      Map.Entry<Object, ModelPath> next = frontier.remove();
      if (next.getKey() instanceof List<?> list) {
        for (int i = 0; i < list.size(); i++) {
          visit(list.get(i), next.getValue(), i, frontier);
        }
      } else if (next.getKey() instanceof Map<?, ?> map) {
        map.forEach((key, value) -> visit(value, next.getValue(), String.valueOf(key), frontier));
      }
    }
  }

  private void visit(
      @Nullable Object value,
      ModelPath holder,
      Object key,
      Deque<Map.Entry<Object, ModelPath>> frontier) {
    if ((value instanceof List || value instanceof Map) && !places.containsKey(value)) {
      ModelPath path = holder.then(key);
      places.put(value, path);
      frontier.add(Map.entry(value, path));
    }
  }

  private static Map<Object, Integer> index(List<?> list) {
    IdentityHashMap<Object, Integer> index = new IdentityHashMap<>();
    for (int i = 0; i < list.size(); i++) {
      index.putIfAbsent(list.get(i), i);
    }
    return index;
  }

  private static Optional<Expression> parse(String source) {
    try {
      return Optional.of(Expression.parse(source));
    } catch (FormworkException cutShort) {
      return Optional.empty(); // No chain of properties, so the search by identity takes over.
    }
  }

  /** The view's root first, and the element last. */
  private static List<ViewElement> lineage(ViewElement element) {
    List<ViewElement> line = new ArrayList<>();
    for (ViewElement at = element; at != null; at = at.parent().orElse(null)) {
      line.add(at);
    }
    Collections.reverse(line);
    return line;
  }
}
