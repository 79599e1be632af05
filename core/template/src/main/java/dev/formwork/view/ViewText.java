package dev.formwork.view;

import org.osgi.annotation.versioning.ProviderType;

/** A piece of text. It may come from a user, so it must never be shown as markup. */
@ProviderType
public non-sealed interface ViewText extends ViewNode {
  /** Returns the text, with its white space as the template wrote it. */
  String text();
}
