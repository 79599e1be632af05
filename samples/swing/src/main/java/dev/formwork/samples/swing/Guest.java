package dev.formwork.samples.swing;

/** The application's own data, which knows nothing of Formwork. */
public record Guest(String name, String email, int nights) {}
