package dev.formwork.view;

/** The vocabularies that an HTML page can mix. */
public enum Namespace {
  /** HTML itself, and every element that an application made up. */
  HTML("http://www.w3.org/1999/xhtml"),
  /** Drawings inside {@code <svg>}. */
  SVG("http://www.w3.org/2000/svg"),
  /** Formulas inside {@code <math>}. */
  MATHML("http://www.w3.org/1998/Math/MathML");

  private final String uri;

  Namespace(String uri) {
    this.uri = uri;
  }

  /** Returns the name by which a browser knows this namespace. */
  public String uri() {
    return uri;
  }
}
