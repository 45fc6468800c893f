package org.skrei.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The direction of dependencies between packages, and the shape of the public API. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location ->
                    !location.matches(Pattern.compile(".*/test(-classes)?/org/.*")) && !location.contains("/testing/"))
            .importPackages("org.skrei");

    @Test
    void noPackagesFormACycle() {
        slices().matching("org.skrei.(*)..").should().beFreeOfCycles().check(CLASSES);
        slices().matching("org.skrei.workflow.(**)").should().beFreeOfCycles().check(CLASSES);
        slices().matching("org.skrei.formats.(*)..").should().beFreeOfCycles().check(CLASSES);
        slices().matching("org.skrei.report.sections.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theScienceTouchesNoFilesAndPrintsNothing() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..formats..", "..report..", "..workflow..", "..cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.nio.file..",
                        "java.io..",
                        "..skrei.formats..",
                        "..skrei.report..",
                        "..skrei.workflow..",
                        "..skrei.cli..")
                .check(CLASSES);
    }

    @Test
    void theCommandLineReachesNoScienceAndOnlyItKnowsTheParser() {
        noClasses()
                .that()
                .resideInAPackage("org.skrei.cli..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.skrei\\.(?!internal|cli|workflow|report\\.(?!sections))[a-z]+\\..*")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.skrei.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
    }

    @Test
    void theSectionModelAndItsWritersKnowNoScience() {
        noClasses()
                .that()
                .resideInAnyPackage("org.skrei.report", "org.skrei.report.writers")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.skrei\\.(?!internal|formats|report\\.(?!sections))[a-z]+\\..*")
                .check(CLASSES);
    }

    @Test
    void theDataOnAStockDependOnNoAnalysis() {
        noClasses()
                .that()
                .resideInAnyPackage("org.skrei", "org.skrei.internal", "org.skrei.stock")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.skrei\\.(?!internal|stock)[a-z]+\\..*")
                .check(CLASSES);
    }

    @Test
    void noTwoClassesOfThePublicApiShareAName() {
        assertThat(api().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void thePublicApiShowsNoInternalType() {
        assertThat(api().flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
                .isNotEmpty()
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getBaseComponentType)
                        .anyMatch(type -> type.getPackageName().startsWith("org.skrei") && !isApi(type)));
    }

    private static Stream<JavaClass> api() {
        return CLASSES.stream().filter(ArchitectureTest::isApi);
    }

    private static boolean isApi(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.getPackageName().contains(".internal")
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }
}
