package tirante;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> WITHOUT_SPRING =
            List.of("text", "formula", "member", "catalog", "joint", "nbr8800", "design", "report");
    private static final List<String> WITH_SPRING =
            List.of("web", "calculator", "account", "project", "spreadsheet", "example", "operation");
    private static final List<String> CLAUSES = Stream.of(
                    "context", "actions", "tension", "gusset", "bolts", "welds", "pins")
            .map(topic -> "nbr8800." + topic)
            .toList();
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("tirante");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "tirante." + name + "..").toArray(String[]::new);
    }

    private static List<String> layers() {
        return Stream.concat(WITHOUT_SPRING.stream(), WITH_SPRING.stream()).toList();
    }

    @Test
    void eachPackageDependsOnlyOnThoseBeforeIt() {
        assertOrdered(layers());
    }

    @Test
    void eachTopicOfTheStandardDependsOnlyOnThoseBeforeIt() {
        assertOrdered(
                Stream.concat(Stream.of("nbr8800.edition"), CLAUSES.stream()).toList());
        // The reverse order holds too, so that no kind of end uses another.
        assertOrdered(List.of("nbr8800.pins", "nbr8800.welds", "nbr8800.bolts"));
    }

    @Test
    void theEnginesPackagesHaveNoCycle() {
        slices().matching("tirante.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(resideInAnyPackage(packages(WITHOUT_SPRING))));
    }

    @Test
    void onlyTheStandardsEntryPointCallsAClause() {
        noClasses()
                .that()
                .resideOutsideOfPackage("tirante.nbr8800..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(CLAUSES))
                .check(PRODUCT);
    }

    private static void assertOrdered(List<String> layers) {
        for (int i = 1; i < layers.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layers.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(layers.subList(i, i + 1)))
                    .check(PRODUCT);
        }
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        classes()
                .that()
                .resideOutsideOfPackage("tirante")
                .should()
                .resideInAnyPackage(packages(layers()))
                .check(PRODUCT);
    }

    @Test
    void theEngineAndItsReportsKnowNothingOfSpring() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(WITHOUT_SPRING))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..")
                .check(PRODUCT);
    }
}
