package rescert.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rescert.kernel.Goal;
import rescert.kernel.Inference;
import rescert.kernel.Proof;

/** The dependencies that the modules may have, on which the argument for trust rests. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("rescert");

  @ParameterizedTest
  @ValueSource(strings = {"kernel", "certifier"})
  void aCheckerUsesOnlyTheJdkHipparchusAndJackson(String module) {
    String own = "rescert." + module + "..";
    classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            own,
            "java..",
            "org.hipparchus..",
            "com.fasterxml.jackson.core..",
            "org.checkerframework..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "resolver,   kernel",
    "replay,     kernel",
    "invariants, kernel replay resolver",
    "partition,  kernel replay",
    "report,     kernel replay resolver invariants"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String below) {
    String[] allowed =
        Stream.of((module + " " + below).split(" "))
            .map(name -> "rescert." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("rescert." + module + "..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("rescert..")
                .and(DescribedPredicate.not(resideInAnyPackage(allowed))))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(classes = {Goal.class, Proof.class, Inference.class})
  void onlyTheKernelConstructs(Class<?> type) {
    classes().that().areAssignableTo(type).should().haveModifier(JavaModifier.FINAL).check(PRODUCT);
    constructors()
        .that()
        .areDeclaredIn(type)
        .should()
        .notBePublic()
        .andShould()
        .notBeProtected()
        .andShould()
        .onlyBeCalled()
        .byClassesThat()
        .resideInAPackage("rescert.kernel")
        .check(PRODUCT);
  }

  @Test
  void noOtherModuleJoinsTheKernelsPackageOrUsesReflection() {
    assertEquals(
        1,
        PRODUCT.that(resideInAnyPackage("rescert.kernel..")).stream()
            .map(
                type ->
                    type.getSource()
                        .orElseThrow()
                        .getUri()
                        .toString()
                        .replaceAll("rescert/kernel/(algebra/)?[^/]*$", ""))
            .distinct()
            .count());
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.lang.reflect..", "sun..")
        .check(PRODUCT);
  }

  @Test
  void ringsStaysInTheResolversAlgebra() {
    noClasses()
        .that()
        .resideOutsideOfPackage("rescert.resolver.algebra")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("cc.redberry..", "gnu.trove..")
        .check(PRODUCT);
  }

  @Test
  void theParserAndTheApiKnowNothingOfTheCommands() {
    noClasses()
        .that()
        .resideInAnyPackage("rescert.api", "rescert.cli.input", "rescert.cli.attempt")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("rescert.cli")
        .check(PRODUCT);
  }
}
