package dev.formwork.swing.internal.layout;

import java.awt.Component;

/** A component whose height depends on the width that it is given, which Swing cannot express. */
public interface HeightForWidth {
  /** The width at which nothing needs to wrap. */
  int naturalWidth();

  /** The height needed at this width. */
  int heightFor(int width);

  /** The natural width of any component. */
  static int widthOf(Component component) {
    return component instanceof HeightForWidth fluid
        ? fluid.naturalWidth()
        : component.getPreferredSize().width;
  }

  /** The height of any component at this width. */
  static int heightOf(Component component, int width) {
    return component instanceof HeightForWidth fluid
        ? fluid.heightFor(width)
        : component.getPreferredSize().height;
  }
}
