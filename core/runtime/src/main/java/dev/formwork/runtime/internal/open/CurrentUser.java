package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.Visitor;
import dev.formwork.scope.Scope;
import dev.formwork.value.Exposed;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a template reads as {@code $user}. It cannot be changed, and is in no draft. */
final class CurrentUser implements Exposed {
  private final Visitor visitor;
  private final @Nullable Object roles;
  private final ModelFunction hasRole;

  private CurrentUser(Visitor visitor) {
    this.visitor = visitor;
    roles = Values.fromJava(visitor.roles().stream().sorted().toList());
    hasRole =
        (self, wanted) ->
            wanted.stream()
                .anyMatch(role -> role instanceof String name && visitor.roles().contains(name));
  }

  /** Leaves {@code $user} undefined for somebody who has not signed in. */
  static void introduce(Visitor visitor, Scope root) {
    if (visitor.user() != null) {
      root.set("$user", new CurrentUser(visitor));
    }
  }

  @Override
  public @Nullable Object property(String name) {
    return switch (name) {
      case "name" -> visitor.user();
      case "roles" -> roles;
      case "hasRole" -> hasRole;
      default -> Undefined.VALUE;
    };
  }

  @Override
  public List<String> propertyNames() {
    return List.of("name", "roles");
  }
}
