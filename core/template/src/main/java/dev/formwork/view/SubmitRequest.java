package dev.formwork.view;

import java.util.Optional;

/**
 * A user's wish to submit. By the time it is made, pending text has been committed, the form is
 * marked as submitted and {@code ng-submit} has run; the form may be invalid or still pending.
 *
 * @param form the {@code form}, or the view's root if the template has none
 * @param submitter the button that was used, if any
 */
public record SubmitRequest(ViewElement form, Optional<ViewElement> submitter) {}
