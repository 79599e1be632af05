package dev.formwork.benchmarks.application;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.hibernate.validator.constraints.URL;

/** The fields and rules of {@code application.html}, for Jackson and Hibernate Validator. */
record Applicant(
    @NotBlank @Size(max = 40) String firstName,
    @NotBlank @Size(max = 40) String lastName,
    @NotBlank @Size(min = 3, max = 20) @Pattern(regexp = "[a-z0-9]+") String username,
    @NotBlank @Email String email,
    @Pattern(regexp = "\\+?[0-9 ]{7,20}") String phone,
    @URL String website,
    @NotNull LocalDate born,
    @NotBlank @Size(max = 60) String street,
    @NotBlank @Size(max = 40) String city,
    @NotBlank @Pattern(regexp = "[0-9]{5}") String postcode,
    @NotNull @Pattern(regexp = "CA|MX|US") String country,
    @Size(max = 60) String employer,
    @Size(max = 60) String position,
    @NotNull @PositiveOrZero Double income,
    @Min(0) @Max(60) Integer years,
    @Min(0) @Max(20) Integer dependants,
    @NotNull @Pattern(regexp = "basic|plus|family") String plan,
    @Size(max = 500) String notes,
    boolean newsletter,
    @AssertTrue boolean terms) {}
