package graft.internal.interpreter;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import graft.internal.contracts.simplify.Simplifier;
import graft.internal.contracts.transform.ConditionPass;
import graft.internal.contracts.wlp.Pre;
import graft.internal.contracts.wlp.commands.Wlp;
import graft.internal.semantics.condition.Condition;
import graft.internal.semantics.graph.HostGraph;
import graft.internal.semantics.limit.Budget;
import graft.internal.semantics.program.Program;
import graft.internal.semantics.reference.Satisfaction;
import graft.internal.semantics.rule.Rule;
import graft.internal.semantics.term.TermOperations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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

  @Test
  void packagesFormNoCycle() {
    slices().matching("graft.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noSimpleNameStandsForTwoClasses() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void eachPackageSaysWhatItIsFor() {
    for (JavaClass type : CLASSES) {
      String name = type.getPackageName();
      String module = name.startsWith("graft.internal.") ? name.split("\\.", -1)[2] : "interpreter";
      assertThat(
              Path.of("..", module, "src/main/java", name.replace('.', '/'), "package-info.java"))
          .exists();
    }
  }

  /** The cross-check is worth something only while its two sides share no reasoning. */
  @Test
  void theCalculusNeverSeesAHostGraph() {
    for (Class<?> part : List.of(Pre.class, Wlp.class, Simplifier.class, ConditionPass.class)) {
      usesOfSemantics(part, Budget.class, TermOperations.class);
      noClasses()
          .that()
          .resideInAPackage(part.getPackageName())
          .should()
          .dependOnClassesThat()
          .belongToAnyOf(HostGraph.class)
          .check(CLASSES);
    }
  }

  @Test
  void theReferenceSharesOnlyTheDataTypesWithTheEngines() {
    usesOfSemantics(Satisfaction.class);
    noClasses()
        .that()
        .resideOutsideOfPackage(Satisfaction.class.getPackageName())
        .should()
        .dependOnClassesThat(resideInAnyPackage(Satisfaction.class.getPackageName()))
        .check(CLASSES);
  }

  /** Packages are named by a class of theirs, and allowed and not forbidden, to survive a move. */
  private static void usesOfSemantics(Class<?> user, Class<?>... besidesTheData) {
    String[] allowed =
        Stream.concat(
                Stream.of(user, HostGraph.class, Condition.class, Rule.class, Program.class),
                Stream.of(besidesTheData))
            .map(Class::getPackageName)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(user.getPackageName())
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("graft.internal.semantics..").and(resideOutsideOfPackages(allowed)))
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
