package dev.formwork.compatibility;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.CanBeAnnotated;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The module and package rules of docs/architecture.md, checked on the jars that ship. */
public class DependencyRulesIT {
  private static final Set<String> RUNTIME = Set.of("engine", "template", "runtime");
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          entry("engine", Set.of()),
          entry("template", Set.of("engine")),
          entry("testkit", Set.of("engine", "template")),
          entry("runtime", Set.of("engine", "template")),
          entry("store", Set.of("engine", "runtime")),
          entry("standard", Set.of("engine")),
          entry("general", Set.of("engine")),
          entry("business", Set.of("engine")),
          entry("bean", Set.of("engine")),
          entry("messages", Set.of("engine")),
          entry("remote", Set.of("engine", "runtime")),
          entry("web", RUNTIME),
          entry("swing", RUNTIME),
          entry("deployer", RUNTIME),
          entry("shell", RUNTIME),
          entry("launcher", Set.of()),
          entry("tools", Set.of("engine", "template", "runtime", "testkit", "launcher")));

  /** The annotations from which bnd writes manifests are not needed to run. */
  private static final String OSGI = "org\\.osgi\\.(?!annotation\\.).*";

  private static final String HTTP =
      "(java\\.net\\.http|com\\.sun\\.net|org\\.eclipse\\.jetty)\\..*|java\\.net\\.Http.*";
  private static final String SWING = "(javax\\.swing|java\\.awt)\\..*";
  private static final String SQL = "javax?\\.sql\\..*";
  private static final String FORMS = "dev\\.formwork\\.(form|rule)\\..*";

  private final Map<String, String> moduleByPackage = new HashMap<>();
  private final Set<String> exported = new HashSet<>();
  private List<Artifact> jars;
  private JavaClasses code;
  private Api api;

  @BeforeClass
  void readTheJars() throws IOException {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    jars = Artifact.shipped();
    api = Api.of(jars);
    List<JarFile> files = new ArrayList<>();
    for (Artifact jar : jars) {
      files.add(new JarFile(jar.path().toAbsolutePath().normalize().toFile()));
      exported.addAll(jar.exports().keySet());
      packagesOf(jar).forEach(name -> moduleByPackage.put(name, jar.module()));
    }
    code =
        new ClassFileImporter()
            .withImportOption(file -> file.contains("!/dev/formwork/"))
            .importJars(files);
    for (JarFile file : files) {
      file.close();
    }
  }

  @DataProvider
  Object[] modules() {
    return MAY_USE.keySet().stream().sorted().toArray();
  }

  @Test
  public void everyModuleHasRulesAndPackagesOfItsOwn() {
    assertThat(jars).map(Artifact::module).containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
    assertThat(jars.stream().flatMap(DependencyRulesIT::packagesOf)).doesNotHaveDuplicates();
  }

  @Test(dataProvider = "modules")
  public void aModuleUsesOnlyTheExportsOfThoseBelowIt(String module) {
    DescribedPredicate<JavaClass> allowed =
        DescribedPredicate.describe(
            "are its own, a library's, or exported by " + MAY_USE.get(module),
            type -> {
              String owner = moduleByPackage.getOrDefault(type.getPackageName(), module);
              return owner.equals(module)
                  || (MAY_USE.get(module).contains(owner)
                      && exported.contains(type.getPackageName()));
            });

    classes().that(areIn(module)).should().onlyDependOnClassesThat(allowed).check(code);
  }

  @Test
  public void theEngineUsesTheJdkAlone() {
    DescribedPredicate<JavaClass> allowed =
        resideInAnyPackage("java..", "org.jspecify.annotations", "org.osgi.annotation..")
            .or(resideInAPackage("dev.formwork.."));

    classes().that(areIn("engine")).should().onlyDependOnClassesThat(allowed).check(code);
  }

  @DataProvider
  Object[][] strangers() {
    return new Object[][] {
      {"engine", List.of(OSGI, HTTP, SWING, SQL)},
      {"template", List.of(OSGI, HTTP, SWING, SQL)},
      {"testkit", List.of(OSGI, HTTP, SWING, SQL)},
      {"runtime", List.of(HTTP, SWING, SQL)},
      {"store", List.of(HTTP, SWING, FORMS)},
      {"web", List.of(SWING, SQL)},
      {"swing", List.of(HTTP, SQL)},
    };
  }

  @Test(dataProvider = "strangers")
  public void aModuleKnowsNothingOf(String module, List<String> strangers) {
    noClasses()
        .that(areIn(module))
        .should()
        .dependOnClassesThat(nameMatching(String.join("|", strangers)))
        .check(code);
  }

  @Test
  public void packagesFormNoCycle() {
    slices().matching("dev.formwork.(**)").should().beFreeOfCycles().check(code);
  }

  @Test
  public void promisedSignaturesNameOnlyPromisedTypes() {
    List<String> leaks = new ArrayList<>();
    for (String name : api.types().keySet()) {
      JavaClass type = code.get(name.replace('/', '.'));
      if (isPromised(type)) {
        List<JavaType> header = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(header::add);
        header.addAll(type.getTypeParameters());
        header.forEach(part -> addLeaks(type.getName(), part.getAllInvolvedRawTypes(), leaks));
        for (JavaMember member : type.getMembers()) {
          if (isVisible(member) && !member.getModifiers().contains(JavaModifier.SYNTHETIC)) {
            addLeaks(member.getFullName(), member.getAllInvolvedRawTypes(), leaks);
          }
        }
        type.getCodeUnits().stream()
            .filter(DependencyRulesIT::isVisible)
            .forEach(unit -> addLeaks(unit.getFullName(), unit.getExceptionTypes(), leaks));
      }
    }

    assertThat(leaks).isEmpty();
  }

  @Test
  public void everyPromisedInterfaceSaysWhoImplementsIt() {
    assertThat(api.types().values())
        .filteredOn(type -> (type.access & Opcodes.ACC_INTERFACE) != 0)
        .filteredOn(type -> (type.access & Opcodes.ACC_ANNOTATION) == 0)
        .isNotEmpty()
        .filteredOn(type -> Api.isMarked(type, Api.PROVIDER) == Api.isMarked(type, Api.CONSUMER))
        .map(type -> type.name)
        .as("interfaces that need one of @ProviderType, @ConsumerType and sealed")
        .isEmpty();
  }

  private void addLeaks(String place, Iterable<JavaClass> types, List<String> leaks) {
    for (JavaClass each : types) {
      JavaClass type = each.getBaseComponentType();
      if (moduleByPackage.containsKey(type.getPackageName()) && !isPromised(type)) {
        leaks.add(place + " names " + type.getName());
      }
    }
  }

  private boolean isPromised(JavaClass type) {
    return api.versions().containsKey(type.getPackageName())
        && isVisible(type)
        && type.getEnclosingClass().map(this::isPromised).orElse(true);
  }

  private DescribedPredicate<JavaClass> areIn(String module) {
    return DescribedPredicate.describe(
        "are in " + module, type -> module.equals(moduleByPackage.get(type.getPackageName())));
  }

  private static <T extends HasModifiers & CanBeAnnotated> boolean isVisible(T element) {
    Set<JavaModifier> modifiers = element.getModifiers();
    return (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED))
        && !element.isAnnotatedWith("dev.formwork.annotation.Internal");
  }

  private static Stream<String> packagesOf(Artifact jar) {
    return jar.files("dev/formwork/.*\\.class")
        .map(file -> file.substring(0, file.lastIndexOf('/')).replace('/', '.'))
        .distinct();
  }
}
