package dev.formwork.expression;

import org.jspecify.annotations.Nullable;

/** A node that names a property of some owner, and so can be assigned to. */
sealed interface Assignable extends Node permits Identifier, Member {
  /** Returns the object that has the property; it may be null or undefined. */
  @Nullable Object owner(Frame frame);

  /** Returns the owner, having made the objects that were missing on the way to it. */
  @Nullable Object ownerForWriting(Frame frame);

  /** Returns this place's value, having put an empty object there if it was vacant. */
  @Nullable Object evaluateOrCreate(Frame frame);

  String key(Frame frame);

  /** Returns the property of an owner that is neither null nor undefined. */
  @Nullable Object read(Object owner, Frame frame);
}
