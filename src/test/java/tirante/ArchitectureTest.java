package tirante;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ENGINE = within(
            "engine", "text", "formula", "sheet", "member", "section", "catalog", "joint", "nbr8800", "design", "truss",
            "report");
    private static final List<String> APP = within(
            "app",
            "web",
            "storage",
            "editor",
            "calculator",
            "truss",
            "account",
            "project",
            "spreadsheet",
            "teaching",
            "help",
            "operation");
    private static final List<String> CLAUSES = within(
            "engine.nbr8800", "context", "actions", "tension", "compression", "gusset", "bolts", "welds", "pins");
    private static final int MOST_FILES_IN_A_FOLDER = 22;
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("tirante");

    private static List<String> within(String parent, String... names) {
        return Stream.of(names).map(name -> parent + "." + name).toList();
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "tirante." + name + "..").toArray(String[]::new);
    }

    private static List<String> layers() {
        return Stream.concat(ENGINE.stream(), APP.stream()).toList();
    }

    @Test
    void eachPackageDependsOnlyOnThoseBeforeIt() {
        assertOrdered(layers());
    }

    @Test
    void eachTopicOfTheStandardDependsOnlyOnThoseBeforeIt() {
        assertOrdered(Stream.concat(Stream.of("engine.nbr8800.edition"), CLAUSES.stream())
                .toList());
        // The reverse order holds too, so that no kind of end uses another.
        assertOrdered(within("engine.nbr8800", "pins", "welds", "bolts"));
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("tirante.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyTheEmbeddedDatabasesPackageKnowsH2() {
        noClasses()
                .that()
                .resideOutsideOfPackage("tirante.app.storage.embedded")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.h2..")
                .check(PRODUCT);
    }

    @Test
    void theRowsOfAccountsStayInTheirFeature() {
        noClasses()
                .that()
                .resideOutsideOfPackage("tirante.app.account..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("tirante\\.app\\.account\\..*Rows?")
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        assertThat(sources("src")
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .doesNotHaveDuplicates();
    }

    @Test
    void eachFolderIsSmallAndSaysWhatLivesInIt() throws IOException {
        sources("src/main")
                .collect(Collectors.groupingBy(Path::getParent))
                .forEach((folder, files) -> assertThat(files)
                        .as("%s", folder)
                        .contains(folder.resolve("package-info.java"))
                        .hasSizeLessThanOrEqualTo(MOST_FILES_IN_A_FOLDER + 1));
    }

    private static Stream<Path> sources(String folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList().stream();
        }
    }

    @Test
    void onlyTheStandardsEntryPointCallsAClause() {
        noClasses()
                .that()
                .resideOutsideOfPackage("tirante.engine.nbr8800..")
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
                .resideOutsideOfPackages("tirante", "tirante.engine", "tirante.app")
                .should()
                .resideInAnyPackage(packages(layers()))
                .check(PRODUCT);
    }

    @Test
    void theEngineAndItsReportsKnowNothingOfSpring() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ENGINE))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..")
                .check(PRODUCT);
    }
}
