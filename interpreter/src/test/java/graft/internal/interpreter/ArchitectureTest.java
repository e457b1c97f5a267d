package graft.internal.interpreter;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("testkit"))
          .importPackages("graft");

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat(resideInAnyPackage(to))
        .check(CLASSES);
  }

  @Test
  void modulesDependOneWay() {
    forbid(
        "graft.internal.semantics..", "graft.internal.contracts..", "graft.internal.interpreter..");
    forbid("graft.internal.contracts..", "graft.internal.interpreter..");
  }

  @Test
  void theEngineKnowsNothingOfFilesOrTheCommandLine() {
    for (String module : List.of("graft.internal.semantics..", "graft.internal.contracts..")) {
      forbid(module, "java.nio.file..", "java.net..", "picocli..", "com.fasterxml..");
      noClasses()
          .that()
          .resideInAPackage(module)
          .should()
          .dependOnClassesThat()
          .haveNameMatching("java\\.io\\.(File.*|PrintStream)")
          .check(CLASSES);
    }
  }

  /** The cross-check is worth something only while its two sides share no reasoning. */
  @Test
  void theCalculusNeverSeesAHostGraph() {
    forbid(
        "graft.internal.contracts.wlp..",
        "graft.internal.semantics.satisfaction..",
        "graft.internal.semantics.match..",
        "graft.internal.semantics.explore..");
    noClasses()
        .that()
        .resideInAPackage("graft.internal.contracts.wlp..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(HostGraph|Rewrite|Runner)")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineKnowsOfTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("graft.internal.interpreter.cli..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("graft.internal.interpreter.cli..", "picocli..", "ch.qos.logback.."))
        .check(CLASSES);
  }

  @Test
  void theCommandLineUsesOnlyTheApi() {
    noClasses()
        .that()
        .resideInAPackage("graft.internal.interpreter.cli..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("graft..")
                .and(resideOutsideOfPackages("graft.api", "graft.internal.interpreter.cli..")))
        .check(CLASSES);
  }

  @Test
  void nothingBehindTheApiKnowsOfIt() {
    noClasses()
        .that()
        .resideOutsideOfPackages("graft.api", "graft.internal.interpreter.cli..")
        .should()
        .dependOnClassesThat(resideInAnyPackage("graft.api"))
        .check(CLASSES);
  }

  @Test
  void onlyTheTestHelperNeedsJUnit() {
    noClasses()
        .that()
        .doNotHaveSimpleName("GraftTests")
        .should()
        .dependOnClassesThat(resideInAnyPackage("org.junit.."))
        .check(CLASSES);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> signatures = new ArrayList<>();
    for (JavaClass type : CLASSES.that(resideInAnyPackage("graft.api"))) {
      if (type.getModifiers().contains(JavaModifier.PUBLIC)) {
        type.getRawSuperclass().ifPresent(parent -> signatures.add(parent.getName()));
        type.getInterfaces().forEach(parent -> signatures.add(parent.getName()));
        for (JavaMember member : type.getMembers()) {
          if (!Collections.disjoint(
              member.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED))) {
            member
                .getAllInvolvedRawTypes()
                .forEach(used -> signatures.add(used.getName() + " in " + member.getFullName()));
          }
        }
      }
    }
    assertThat(signatures)
        .anyMatch(signature -> signature.startsWith("org.jgrapht.Graph in"))
        .noneMatch(signature -> signature.contains("graft.internal"));
  }
}
