package graft.internal.interpreter;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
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
}
