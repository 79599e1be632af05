package dev.formwork.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Compiles edits of a small API, to show which of them the baseline lets through. */
public class ApiChangesIT {
  private static final String RELEASED =
      """
      package dev.formwork.sample;
      import dev.formwork.annotation.Internal;
      import java.util.List;
      import org.osgi.annotation.versioning.*;
      public final class Shop {
        public static final String CODE = "a";
        private int hidden() { return 1; }
        @Internal public void forFriends() {}
        public List<String> names() { return List.of(); }
        public void close() {}
        @ConsumerType public interface Rule { boolean check(); /*rule*/ }
        @ProviderType public interface Form { void submit(); /*form*/ }
        @ProviderType public interface Part { /*part*/ }
        @ConsumerType public interface Widget extends Part {}
        public sealed interface Answer { /*answer*/ }
        public record Yes(int count) implements Answer { public void more() {} }
        public abstract static class Base implements Comparable<String> { /*base*/ }
        public static class Box<T> {}
      }""";

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
  private Api released;

  @BeforeClass
  void release() {
    released = compile(RELEASED, "version=1.0.0");
  }

  @AfterClass
  void closeFiles() throws IOException {
    files.close();
  }

  @DataProvider
  Object[][] breaks() {
    return new Object[][] {
      {"public void close() {}", "", "Shop close() was removed"},
      {"public void close", "@Internal public void close", "Shop close() was removed"},
      {"/*rule*/", "@Internal void more();", "Rule more() was added"},
      {"void submit();", "", "Form submit() was removed"},
      {"boolean check();", "", "Rule check() was removed"},
      {"/*rule*/", "void more();", "Rule more() was added"},
      {"/*part*/", "void more();", "Widget now demands more()"},
      {"/*base*/", "public abstract void more();", "Base now demands more()"},
      {"public static class Box", "static class Box", "Box was removed"},
      {"static class Box", "static final class Box", "Box modifier final was added"},
      {"boolean check", "int check", "check() return type boolean was removed"},
      {"int count", "int count, int size", "Yes <init>(int) was removed"},
      {"\"a\"", "\"b\"", "value from a to b"},
      {"List<String>", "List<Integer>", "names()"},
      {"Comparable<String>", "Comparable<Integer>", "changed its generics"},
      {"Box<T>", "Box<T, U>", "changed its generics"},
      {"close()", "close() throws Exception", "to [java/lang/Exception]"},
      {"@ConsumerType public interface Rule", "@ProviderType public interface Rule", "became"},
    };
  }

  @Test(dataProvider = "breaks")
  public void noVersionExcusesABreak(String old, String edit, String objection) throws Exception {
    assertThat(objections(old, edit, "version=1.1.0"))
        .anySatisfy(line -> assertThat(line).contains(objection));
  }

  @DataProvider
  Object[][] additions() {
    return new Object[][] {
      {"/*form*/", "void more();"},
      {"/*rule*/", "default void more() {}"},
      {"/*answer*/", "void more();"},
      {"private int", "public int"},
      {"Box<T>", "Box<T> implements java.io.Serializable"},
    };
  }

  @Test(dataProvider = "additions")
  public void anAdditionAsksForAMinorVersion(String old, String edit) throws Exception {
    assertThat(objections(old, edit, "version=1.0.0"))
        .containsExactly("dev.formwork.sample needs @Version(\"1.1.0\") in its package-info.java");
    assertThat(objections(old, edit, "version=1.1.0")).isEmpty();
  }

  @Test
  public void codeAndHiddenMembersAreNotRecorded() throws Exception {
    String source = RELEASED.replace("hidden", "x").replace("forFriends", "y");
    Api edited = compile(source.replace("List.of()", "null"), "version=1.0.0");

    assertThat(edited.toJar()).isEqualTo(released.toJar());
    assertThat(ApiChanges.objections(released, edited)).isEmpty();
  }

  @Test
  public void aPackageCannotLeaveThePromise() throws Exception {
    assertThat(objections("", "", "version=1.0.0;x-internal:=true,dev.formwork.new;version=1.0.0"))
        .containsExactly("dev.formwork.sample was removed");
    assertThat(objections("", "", "version=2.0.0")).singleElement().asString().contains("major");
  }

  private List<String> objections(String old, String edit, String export) throws Exception {
    assertThat(RELEASED).contains(old);
    return ApiChanges.objections(released, compile(RELEASED.replace(old, edit), export));
  }

  private Api compile(String source, String export) {
    SortedMap<String, byte[]> entries = new TreeMap<>();
    String manifest = "Export-Package: dev.formwork.sample;" + export + "\n";
    entries.put(JarFile.MANIFEST_NAME, manifest.getBytes(UTF_8));
    var output =
        new ForwardingJavaFileManager<>(files) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return classFile(name.replace('.', '/') + ".class", entries);
          }
        };
    var unit =
        new SimpleJavaFileObject(URI.create("memory:/Shop.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public String getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    List<String> options = List.of("-proc:none");
    assertThat(compiler.getTask(null, output, null, options, null, List.of(unit)).call()).isTrue();
    return Api.of(List.of(new Artifact(Path.of("formwork-sample-1.jar"), entries)));
  }

  private static JavaFileObject classFile(String name, SortedMap<String, byte[]> entries) {
    return new SimpleJavaFileObject(URI.create("memory:/" + name), JavaFileObject.Kind.CLASS) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            entries.put(name, toByteArray());
          }
        };
      }
    };
  }
}
