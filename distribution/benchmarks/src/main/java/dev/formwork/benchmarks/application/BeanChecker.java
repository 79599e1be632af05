package dev.formwork.benchmarks.application;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotNull;
import java.util.Set;

/** Validates as a REST service does: Jackson reads records, and Hibernate Validator checks them. */
final class BeanChecker {
  record Application(@NotNull @Valid Applicant applicant) {}

  private final ObjectReader reader =
      new ObjectMapper().registerModule(new JavaTimeModule()).readerFor(Application.class);
  private final Validator validator = Validation.buildDefaultValidatorFactory().getValidator();

  Set<ConstraintViolation<Application>> validate(String json) throws JsonProcessingException {
    return validator.validate(reader.<Application>readValue(json));
  }
}
