package dev.formwork.compatibility;

import dev.formwork.value.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The operations, statuses, parameters and JSON properties of an OpenAPI description. */
final class HttpNames {
  private final List<String> names = new ArrayList<>();

  private HttpNames() {}

  static Stream<String> of(String openApi) {
    Map<?, ?> description = (Map<?, ?>) Json.parse(openApi);
    var found = new HttpNames();
    members(description, "paths").forEach((path, item) -> found.addPath(path, (Map<?, ?>) item));
    members(members(description, "components"), "schemas")
        .forEach((name, schema) -> found.addProperties(name.toString(), schema));
    return found.names.stream();
  }

  private void addPath(Object path, Map<?, ?> item) {
    item.forEach(
        (method, value) -> {
          if (value instanceof Map<?, ?> operation) {
            String route = method.toString().toUpperCase(Locale.ROOT) + " " + path;
            members(operation, "responses")
                .forEach(
                    (status, response) -> {
                      names.add(route + " " + status);
                      addProperties(route + " " + status, response);
                    });
            if (operation.get("parameters") instanceof List<?> parameters) {
              for (Object each : parameters) {
                if (((Map<?, ?>) each).get("name") instanceof String name) {
                  names.add(route + " takes " + name);
                }
              }
            }
          }
        });
  }

  private void addProperties(String owner, Object schema) {
    if (schema instanceof Map<?, ?> object) {
      object.forEach(
          (key, value) -> {
            if (key.equals("properties")) {
              ((Map<?, ?>) value)
                  .forEach(
                      (name, property) -> {
                        names.add(owner + " ." + name);
                        addProperties(owner + " ." + name, property);
                      });
            } else {
              addProperties(owner, value);
            }
          });
    }
  }

  private static Map<?, ?> members(Map<?, ?> object, String key) {
    return (Map<?, ?>) object.get(key);
  }
}
