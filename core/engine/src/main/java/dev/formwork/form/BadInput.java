package dev.formwork.form;

/** A parser's refusal, with the key that it gets in {@code $error}. */
record BadInput(String key) {
  static final BadInput PARSE = new BadInput("parse");
}
