package dev.formwork.view;

import dev.formwork.annotation.Internal;
import dev.formwork.expression.Expression;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.problem.Location;
import dev.formwork.scope.Scope;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An element as it is rendered: the template's own tag and attributes, with what directives have
 * made of them. As in a browser, a control's state ({@link #value}, {@link #isChecked}, {@link
 * #isSelected}) is kept apart from its attributes.
 */
@ProviderType
public non-sealed interface ViewElement extends ViewNode {
  /** Returns the tag's name, in lower case for HTML. */
  String tag();

  /** Returns the vocabulary that the tag belongs to. */
  Namespace namespace();

  /** Returns a copy of the attributes in document order, {@code class} and {@code style} too. */
  Map<String, String> attributes();

  /**
   * Returns the names of the attributes, for a search that copies none. It may lack {@code class},
   * and may hold names that have been removed.
   */
  @Internal
  Collection<String> attributeNames();

  /** Returns the value of the attribute with exactly this name. */
  Optional<String> attribute(String name);

  /** Says whether the {@code class} attribute lists this name. */
  boolean hasClass(String name);

  /** Returns a copy of the list of children. */
  List<ViewNode> children();

  /** Returns all the elements inside this one, in document order. */
  Stream<ViewElement> descendants();

  /** Returns all the text inside this element, joined with nothing in between. */
  String textContent();

  /** Returns the text that the user sees in this {@code input} or {@code textarea}. */
  String value();

  /** Says whether this check box or radio button is on. */
  boolean isChecked();

  /** Says whether this {@code option} is chosen. */
  boolean isSelected();

  /**
   * Returns the DOM names ({@code click}, {@code keydown}) of the events that something listens to
   * on this element, whether they happen here or bubble up from inside. Edits of controls and the
   * submitting of forms should be dispatched whether or not they are listed.
   */
  Set<String> events();

  /** Returns the controller of this element's {@code ng-model}. */
  Optional<ModelController> model();

  /** Returns the expression that this element's {@code ng-model} binds in its {@link #scope}. */
  Optional<Expression> modelExpression();

  /** Returns what this select, radio button or check box can give its model, disabled or not. */
  List<Choice> choices();

  /** Returns the controller of this {@code form} or {@code ng-form}. */
  Optional<FormController> form();

  /** Returns the scope in which this element's attributes are evaluated. */
  Scope scope();

  /** Returns where the template wrote this element, unless a directive made it. */
  Optional<Location> location();
}
