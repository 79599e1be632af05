package dev.formwork.swing;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.util.Map;
import javax.swing.UIManager;

/** The look of {@code formwork swing}, for applications that have none of their own. */
public final class SwingLook {
  private SwingLook() {}

  /** Makes FlatLaf, with roomy fields and a blue accent, the application's look and feel. */
  public static void install() {
    // Swing loads a look and feel's classes by name, and in OSGi would not find them by itself.
    UIManager.put("ClassLoader", FlatLaf.class.getClassLoader());
    FlatLaf look = new FlatLightLaf();
    look.setExtraDefaults(
        Map.ofEntries(
            Map.entry("@accentColor", "#2457d6"),
            Map.entry("@background", "#ffffff"),
            Map.entry("@foreground", "#1c2330"),
            Map.entry("@disabledBackground", "#f3f4f6"),
            Map.entry("@componentMargin", "7,10,7,10"),
            Map.entry("Component.arc", "8"),
            Map.entry("Component.borderColor", "#aab1bd"),
            Map.entry("Component.error.borderColor", "#d0352a"),
            Map.entry("Component.error.focusedBorderColor", "#d0352a"),
            Map.entry("Component.innerFocusWidth", "1"),
            Map.entry("TextComponent.arc", "8"),
            Map.entry("TextComponent.selectAllOnFocusPolicy", "never"),
            Map.entry("ScrollPane.TextComponent.arc", "8"),
            Map.entry("ComboBox.buttonStyle", "none"),
            Map.entry("PasswordField.showRevealButton", "true"),
            Map.entry("List.cellMargins", "5,10,5,10"),
            Map.entry("Button.arc", "8"),
            Map.entry("Button.margin", "7,16,7,16"),
            Map.entry(
                "[style]Button.primary",
                "background: #2457d6; foreground: #fff; borderColor: #2457d6; font: bold;"
                    + " focusedBackground: #1c46ae; hoverBackground: #1c46ae;"
                    + " pressedBackground: #173a91")));
    FlatLaf.setup(look);
  }
}
