package dev.formwork.benchmarks.application;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwork.runtime.Assessment;
import dev.formwork.runtime.FieldError;
import java.util.List;
import java.util.Set;

/**
 * Shows that the form and the annotations ask for the same, so that their times can be compared.
 */
final class Agreement {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> TEXTS =
      List.of("a", "12345", "a b", "x".repeat(21), "x".repeat(41), "x".repeat(61), "x".repeat(501));
  private static final List<Integer> NUMBERS = List.of(-1, 0, 20, 21, 60, 61);

  private Agreement() {}

  /** Spoils each field of a valid document in turn, and throws unless both blame the same ones. */
  static void require(Platform form, BeanChecker beans, String valid)
      throws JsonProcessingException {
    Assessment accepted = form.validate(valid);
    if (!accepted.isValid() || !accepted.ignored().isEmpty()) {
      throw new IllegalStateException("The form did not take the whole document: " + accepted);
    }
    ObjectNode applicant = JSON.readTree(valid).withObjectProperty("applicant");
    for (var field : applicant.properties()) {
      String name = field.getKey();
      compare(form, beans, applicant.deepCopy().without(name));
      if (field.getValue().isNumber()) {
        for (int number : NUMBERS) {
          compare(form, beans, applicant.deepCopy().put(name, number));
        }
      } else if (field.getValue().isBoolean()) {
        compare(form, beans, applicant.deepCopy().put(name, false));
      } else if (!name.equals("born")) { // Jackson throws for a text that is no date.
        for (String text : TEXTS) {
          compare(form, beans, applicant.deepCopy().put(name, text));
        }
      }
    }
  }

  private static void compare(Platform form, BeanChecker beans, ObjectNode applicant)
      throws JsonProcessingException {
    String json = JSON.createObjectNode().set("applicant", applicant).toString();
    Set<String> ours = form.validate(json).errors().stream().map(FieldError::path).collect(toSet());
    Set<String> theirs =
        beans.validate(json).stream()
            .map(violation -> violation.getPropertyPath().toString())
            .collect(toSet());
    if (!ours.equals(theirs)) {
      throw new IllegalStateException(
          "The form refuses " + ours + " and the annotations " + theirs + " in " + json);
    }
  }
}
