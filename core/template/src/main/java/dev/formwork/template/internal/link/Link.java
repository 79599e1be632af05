package dev.formwork.template.internal.link;

/**
 * Brings one copy of a directive to life. Each phase runs for all the directives of an element
 * before the next begins. A failure in {@link #pre} or {@link #post} is reported and the rest go
 * on. One in {@link #construct}, or a {@linkplain #MISSING_CONTROLLER missing controller}, ends the
 * directive; in a lenient template it abandons the whole fragment, as it does in AngularJS.
 */
@FunctionalInterface
public interface Link {
  /** The link of a directive that has nothing to do. */
  Link NONE = context -> {};

  /** The code of the failure of a directive that requires a controller which is not there. */
  String MISSING_CONTROLLER = "ctreq";

  /** Puts the directive's controller on the element. Attributes are not yet interpolated. */
  default void construct(LinkContext context) {}

  /** Runs when all the element's controllers exist, like {@code $onInit}. */
  default void init(LinkContext context) {}

  /** Runs before the children are linked, highest priority first. */
  default void pre(LinkContext context) {}

  /** Runs after the children are linked, lowest priority first. */
  void post(LinkContext context);

  /** Runs last of all, like {@code $postLink}. */
  default void linked(LinkContext context) {}

  /** Returns a link that does all its work before the children are linked. */
  static Link before(Link work) {
    return new Link() {
      @Override
      public void pre(LinkContext context) {
        work.post(context);
      }

      @Override
      public void post(LinkContext context) {}
    };
  }
}
