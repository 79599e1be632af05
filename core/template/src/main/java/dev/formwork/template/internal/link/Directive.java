package dev.formwork.template.internal.link;

/**
 * Gives meaning to an element or attribute name. A directive is compiled once for each place where
 * a template uses it, and the {@link Link} that results is run for each copy of that place, in
 * every open form and on any thread. So neither may keep the state of one form.
 */
public interface Directive {
  /** Says where this directive applies and when its turn comes. */
  Definition definition();

  /**
   * Does the work that all copies can share. If it throws, the template has an error and the
   * directive is left out, as when a compile function throws in AngularJS.
   */
  Link compile(TemplateElement element);
}
