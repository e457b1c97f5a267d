package graft.internal.interpreter.draw;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ElkIsolationTest {
  /** ELK is slow to load, so only laying a picture out may reach it. */
  @Test
  void onlyPlacementKnowsElk() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(ElkPlacement.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse..", "com.google.common..")
        .check(new ClassFileImporter().importPath("target/classes"));
  }
}
