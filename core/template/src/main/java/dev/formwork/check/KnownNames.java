package dev.formwork.check;

import dev.formwork.plugin.Names;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.Spelling;
import dev.formwork.view.Namespace;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that need no plugin: HTML's, obsolete ones included, and those of ARIA and SVG. */
final class KnownNames {
  static final Set<String> VOID_ELEMENTS =
      words(
          "area base basefont br col embed frame hr img input keygen link meta param source track wbr");

  private static final Set<String> OTHER_ELEMENTS =
      words(
          """
          a abbr acronym address article aside audio b bdi bdo big blockquote body button canvas
          caption center cite code colgroup data datalist dd del details dfn dialog dir div dl dt em
          fieldset figcaption figure font footer form frameset h1 h2 h3 h4 h5 h6 head header hgroup
          html i iframe ins kbd label legend li main map mark marquee menu meter nav nobr noframes
          noscript object ol optgroup option output p picture pre progress q rb rp rt rtc ruby s samp
          script search section select slot small span strike strong style sub summary sup table
          tbody td template textarea tfoot th thead time title tr tt u ul var video xmp""");

  private static final Set<String> ATTRIBUTES =
      words(
          """
          abbr about accept accept-charset accesskey action align alink allow allowfullscreen alt as
          async autocapitalize autocomplete autocorrect autofocus autoplay axis background bgcolor
          border bordercolor capture cellpadding cellspacing char charoff charset checked cite class
          clear closedby color cols colspan command commandfor compact content contenteditable
          controls controlslist coords crossorigin data datetime decoding default defer dir dirname
          disabled download draggable enctype enterkeyhint face fetchpriority for form formaction
          formenctype formmethod formnovalidate formtarget frame frameborder headers height hidden
          high href hreflang hspace http-equiv id inert inputmode integrity is ismap itemid itemprop
          itemref itemscope itemtype kind label lang link list loading longdesc loop low marginheight
          marginwidth max maxlength media method min minlength multiple muted name nonce noshade
          novalidate nowrap open optimum part pattern ping placeholder playsinline popover
          popovertarget popovertargetaction poster preload property readonly referrerpolicy rel
          required rev reversed role rows rowspan rules sandbox scope scrolling selected shape size
          sizes slot span spellcheck src srcdoc srclang srcset start step style summary tabindex
          target text title translate type typeof usemap valign value vlink vocab vspace width wrap
          writingsuggestions""");

  private static final Pattern OPEN_ENDED = Pattern.compile("(?:aria-|data-|xml:|xmlns).*");

  private KnownNames() {}

  static Set<String> words(String text) {
    return Set.copyOf(Spelling.words(text));
  }

  static boolean isElement(MarkupElement element) {
    return element.namespace() != Namespace.HTML
        || VOID_ELEMENTS.contains(element.tag())
        || OTHER_ELEMENTS.contains(element.tag())
        || BuiltIns.elements().contains(element.key());
  }

  static boolean isAttribute(MarkupElement element, MarkupAttribute attribute) {
    return !BuiltIns.looksBuiltIn(attribute.key())
        && (element.namespace() != Namespace.HTML
            || ATTRIBUTES.contains(attribute.name())
            || OPEN_ENDED.matcher(attribute.name()).matches());
  }

  /** Returns the elements that a mistyped one may have been, built-in directives included. */
  static Stream<String> elements() {
    return Stream.of(VOID_ELEMENTS, OTHER_ELEMENTS, BuiltIns.elements())
        .flatMap(Set::stream)
        .map(Names::kebabCase);
  }

  /** Returns the attributes that a mistyped one may have been, built-in directives included. */
  static Stream<String> attributes() {
    return Stream.concat(ATTRIBUTES.stream(), BuiltIns.attributes().map(Names::kebabCase));
  }
}
