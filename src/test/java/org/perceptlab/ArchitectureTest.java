package org.perceptlab;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.perceptlab.cli.Main;

class ArchitectureTest {
    private static final List<String> TOP_DOWN =
            List.of("cli", "gui", "report", "plot", "sweep", "session", "models", "data", "lab", "numerics");
    private static JavaClasses product;

    @BeforeAll
    static void read() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
    }

    @Test
    void aPackageImportsOnlyFromThoseBelowIt() {
        for (int level = 1; level < TOP_DOWN.size(); level++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(TOP_DOWN.subList(level, level + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(TOP_DOWN.subList(0, level)))
                    .check(product);
        }
    }

    @Test
    void everyPackageHasItsPlaceInThatOrder() {
        noClasses().should().resideOutsideOfPackages(packages(TOP_DOWN)).check(product);
    }

    @Test
    void noModelImportsAnother() {
        slices().matching("org.perceptlab.models.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAPackage("org.perceptlab.models.common"))
                .check(product);
    }

    @Test
    void theModelsPackagesFormNoCycle() {
        slices().matching("org.perceptlab.models.(**)")
                .should()
                .beFreeOfCycles()
                .check(product);
    }

    @Test
    void theFrameKnowsModelsOnlyThroughTheCatalogue() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.perceptlab.models..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.perceptlab.models.*..")
                .check(product);
    }

    @Test
    void onlyTheWindowAndThePlotsImportJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("gui", "plot")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "io.fair_acc..")
                .check(product);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.perceptlab." + name + "..").toArray(String[]::new);
    }
}
