package tirante.app.editor.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static tirante.engine.text.Language.ENGLISH;
import static tirante.engine.text.Language.PORTUGUESE;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.app.calculator.Specimens;
import tirante.app.editor.MemberChanges;
import tirante.app.editor.MemberLinks;
import tirante.app.editor.view.BlockView;
import tirante.app.editor.view.FormView;
import tirante.app.web.RefusedException;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.member.schema.Condition;
import tirante.engine.sheet.ResultDocument;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.support.RandomMembers;

class MemberFormIT {
    private static final String PLATE = "section.shape=plate&section.b=200&section.t=10&steel=A36&";
    private static final String BOLTS = "connection.type=bolted&connection.bolt.grade=A325&connection.bolt.size=M16&";

    private static MemberForm form(String query) {
        return MemberForm.of(Specimens.parameters(query));
    }

    private static MemberForm pressed(MemberForm form, String command) {
        Map<String, String[]> parameters = Specimens.parameters(form.query());
        parameters.put("do", new String[] {command});
        return MemberForm.of(parameters);
    }

    /** Nobody types the list of what was assumed: the editor carries it over. */
    private static List<String> typedPaths() {
        return Specimens.pathsThatTheReaderAsksFor().stream()
                .filter(path -> !path.equals("assumed"))
                .toList();
    }

    private static List<String> wrongFields(MemberForm form) {
        return form.check().errors().stream().map(FieldError::field).toList();
    }

    @ParameterizedTest
    @MethodSource("tirante.app.calculator.Specimens#members")
    void aMemberComesBackFromItsAddressUnchanged(Member member) {
        for (Language language : Language.values()) {
            assertThat(form(MemberLinks.query(member, language)).calculation().member())
                    .isEqualTo(member);
        }
    }

    @Test
    void noFieldThatTheFormHidesCouldChangeAResult() {
        RandomMembers.calculations(600).forEach(calculation -> {
            String query = MemberLinks.query(calculation.member(), PORTUGUESE);
            assertThat(ResultDocument.of(form(query).calculation().sheet(), ENGLISH))
                    .as("%s", MemberDocument.write(calculation.member()))
                    .isEqualTo(ResultDocument.of(calculation.sheet(), ENGLISH));
        });
    }

    @Test
    void theTableHasEveryFieldThatTheReaderKnows() {
        List<String> names = FormFields.all().stream().map(FormField::name).toList();
        assertThat(typedPaths())
                .hasSizeGreaterThan(100)
                .allSatisfy(path ->
                        assertThat(names).as(path).anyMatch(name -> name.equals(path) || name.startsWith(path + ".")));
    }

    @Test
    void theSpecimensUseEveryFieldOfTheTable() {
        Set<String> used = Specimens.members().stream()
                .flatMap(member -> MemberForm.of(member, ENGLISH).typed().keySet().stream())
                .map(name -> name.replaceAll("\\.\\d+\\.", ".#."))
                .collect(Collectors.toSet());
        assertThat(FormFields.all())
                .filteredOn(field -> field.kind() != FormField.Kind.MODE)
                .extracting(FormField::name)
                .containsExactlyInAnyOrderElementsOf(used);
    }

    @Test
    void everyPathAndOptionHasWordsInBothLanguages() {
        for (Language language : Language.values()) {
            for (String path : typedPaths()) {
                assertThat(FormFields.label(path.replace(".#", "[0]")).in(language))
                        .isNotEqualTo(path.replace("#", "0"));
            }
            FormFields.all()
                    .forEach(field -> field.options()
                            .forEach(option -> assertThat(field.choices().label(option, language))
                                    .isNotBlank()));
        }
        assertThat(FormFields.label("demand.actions[2].force").in(PORTUGUESE)).isEqualTo("Ação 3: Força");
        assertThat(FormFields.label("connection.holes[7]").in(ENGLISH)).isEqualTo("Hole 8");
        assertThat(FormFields.label("connection.grid.pitch").in(ENGLISH)).isEqualTo("Holes: Pitch");
    }

    @Test
    void numbersAreReadAsTyped() {
        Member member = form("section.shape=plate&section.b=20 cm&section.t=3/16\"&steel=A36&length=3,3 m"
                        + "&demand.force=1.234,5&connection.type=butt")
                .calculation()
                .member();
        assertThat(member.section().source()).isEqualTo(new Shape.Plate(200, 4.7625));
        assertThat(member.span().length()).isEqualTo(3300);
        assertThat(member.demand()).isEqualTo(Demand.Force.of(1234.5));
    }

    @Test
    void allErrorsComeAtOnceAndEachOnlyOnce() {
        MemberForm form = form("section.catalog=L 9x9&steel=A36&length=3.300&demand.kind=moment&demand.moment=x&"
                + BOLTS + "connection.holes=40; 30\nforty\n-1; 30");
        assertThat(wrongFields(form))
                .containsExactlyInAnyOrder(
                        "section.catalog",
                        "length",
                        "demand.moment",
                        "demand.leverArm",
                        "connection.holes[1]",
                        "connection.holes[2]");
    }

    @Test
    void aForceThatWasChosenAndLeftBlankIsAnErrorAndNotAMemberWithoutDemand() {
        assertThat(wrongFields(form(PLATE + "connection.type=butt&demand.kind=force")))
                .containsExactly("demand.force");
        assertThat(wrongFields(form(PLATE + "connection.type=butt&demand.kind=actions")))
                .containsExactlyInAnyOrder("demand.actions[0].force", "demand.actions[0].category");
    }

    @Test
    void aConnectionThatTheSectionCannotTakeIsTheOnlyError() {
        assertThat(wrongFields(form("section.shape=round-bar&section.d=20&steel=A36&connection.type=bolted")))
                .containsExactly("connection.type");
    }

    private static List<String> shown(MemberForm form) {
        return FormState.of(form).fields().stream().map(FormField::name).toList();
    }

    private static List<String> pinned(MemberForm form) {
        return FormView.of(form, ENGLISH).panels().stream()
                .flatMap(panel -> panel.blocks().stream())
                .filter(block -> block.pinned() && block.shown())
                .map(BlockView::id)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "demand.force=-50",
                "demand.force= − 5 tf",
                "demand.force=‐5",
                "demand.force=50&demand.leastForce=-1",
                "demand.moment=-5&demand.leverArm=300",
                "demand.actions.0.category=wind&demand.actions.0.line=-2&demand.actions.0.tributary=900"
            })
    void aNegativeForceBringsOutWhatAStrutNeeds(String demand) {
        MemberForm form = form(PLATE + BOLTS + demand);
        assertThat(shown(form)).contains("tensionOnly", "connection.gusset.freeLength");
        assertThat(pinned(form)).containsExactly("block-slenderness", "block-buckling", "block-gusset");
    }

    @ParameterizedTest
    @ValueSource(strings = {"demand.force=50", "demand.kind=none&demand.force=-50", "demand.force=5&demand.source=-V"})
    void aTieHasNoFieldOfCompression(String demand) {
        MemberForm form = form(PLATE + BOLTS + demand);
        assertThat(FormState.of(form).fields())
                .noneMatch(field -> field.input().conditions().contains(Condition.COMPRESSED));
        assertThat(pinned(form)).isEmpty();
    }

    @Test
    void aStrutShowsTheLimitAndThePretensionOfATieOnlyWhereTheyCount() {
        String strut = PLATE + "demand.force=-50";
        assertThat(shown(form(strut))).contains("unbraced.x").doesNotContain("pretensioned", "slendernessLimit.value");
        assertThat(shown(form(strut + "&tensionOnly=true"))).contains("pretensioned", "slendernessLimit.value");
        assertThat(shown(form(strut + "&compressionSlendernessLimit.value=350")))
                .contains("slendernessLimit.value");
        assertThat(shown(form(strut + "&pretensioned=true"))).contains("pretensioned");
    }

    @Test
    void aStrutsValueOnATieIsKeptAndItsErrorIsShown() {
        MemberForm form = form(PLATE + "demand.force=50&compressionSlendernessLimit.value=150");
        assertThat(FormView.of(form, ENGLISH).problems())
                .extracting(FormView.Pointer::id)
                .containsExactly("f-compressionSlendernessLimit-reason");
    }

    @Test
    void aMemberWithNoConnectionIsCheckedAndToldWhatItLacks() {
        FormView view = FormView.of(form(PLATE + "length=500&demand.force=-50&connection.type="), ENGLISH);
        assertThat(view.calculation().sheet().verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(view.needed()).extracting(FormView.Pointer::id).containsExactly("f-connection-type");
    }

    @Test
    void theErrorsOfAStrutNameTheirFields() {
        assertThat(wrongFields(form("section.catalog=W200x15&steel=A36&demand.force=-50&unbraced.z=0&section.cw=-1")))
                .containsExactlyInAnyOrder("unbraced.z", "section.cw");
    }

    @Test
    void oneFilletAsksForTheOther() {
        assertThat(wrongFields(form(PLATE + "connection.type=welded&connection.longitudinal.1=200")))
                .containsExactly("connection.longitudinal[0]");
    }

    @Test
    void whatDoesNotApplyStaysInTheAddressAndOutOfTheMember() {
        MemberForm welded = MemberForm.example(ENGLISH)
                .with("connection.type", "welded")
                .with("connection.longitudinal.0", "100")
                .with("connection.longitudinal.1", "100")
                .with("demand.kind", "none");
        MemberForm reopened = form(welded.query());
        assertThat(reopened.calculation().member().connection()).isInstanceOf(Welded.class);
        assertThat(reopened.calculation().member().demand()).isNull();
        assertThat(reopened.with("connection.type", "bolted")
                        .with("demand.kind", "actions")
                        .calculation()
                        .member())
                .isEqualTo(MemberForm.example(ENGLISH).calculation().member());
    }

    @Test
    void aGussetTakesTheMembersSteelAgainAfterItsOwnWasTyped() {
        MemberForm form = form(PLATE + BOLTS + "connection.grid.perLine=1&connection.gusset.t=8"
                + "&connection.gusset.steel=&connection.gusset.steel.fy=400");
        assertThat(form(form.query())
                        .calculation()
                        .member()
                        .connection()
                        .gusset()
                        .steel())
                .isNull();
    }

    @Test
    void rowsAreAddedAndRemovedWithoutTouchingTheOthers() {
        MemberForm five = pressed(MemberForm.example(ENGLISH), "add:demand.actions");
        assertThat(five.editing()).isTrue();
        assertThat(wrongFields(form(five.query()))).contains("demand.actions[4].force");

        MemberForm three = pressed(pressed(five, "remove:demand.actions:4"), "remove:demand.actions:1");
        assertThat(((Demand.Actions) three.calculation().member().demand()).actions())
                .extracting(Action::name)
                .containsExactly("Self-weight of the structure", "Live load", "Cladding");
    }

    @Test
    void aGridBecomesCoordinatesOnlyWhenItsPlaceIsKnown() {
        MemberForm grid =
                form(PLATE + BOLTS + "connection.grid.perLine=2&connection.grid.pitch=60,1&connection.grid.lines=2"
                        + "&connection.grid.gauge=100&connection.grid.stagger=30&connection.grid.end=40,2");
        String command = "coordinates:connection.holes:pt";
        assertThat(pressed(grid, command).text("connection.layout")).isEqualTo("grid");

        MemberForm listed = pressed(grid.with("connection.grid.edge", "50"), command);
        assertThat(listed.text("connection.layout")).isEqualTo("holes");
        assertThat(listed.text("connection.holes").lines())
                .containsExactlyInAnyOrder("40,2; 50", "100,3; 50", "70,2; 150", "130,3; 150");
    }

    @ParameterizedTest
    @ValueSource(strings = {"40,5; 25,4", "40.5\t25.4", "40,5 25,4", "40.5, 25.4", " 4,05 cm ; 1\" "})
    void coordinatesAreReadHoweverTheyArePasted(String line) {
        assertThat(Coordinates.read("\n" + line + "\r\n"))
                .containsExactly(new Coordinates.Line(new Hole(40.5, 25.4), null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"40,25", "40; 25; 3", "40;", "1.040; 25"})
    void unclearCoordinatesAreNeverGuessed(String line) {
        assertThat(Coordinates.read(line).get(0).hole()).isNull();
    }

    @Test
    void aDamagedOrOversizedAddressIsRefused() {
        assertThatThrownBy(() -> form("m=AAAA"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("400");
        String packed = MemberForm.example(ENGLISH)
                .with("connection.holes", "1".repeat(300_000))
                .query();
        assertThatThrownBy(() -> form(packed))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("413");
        String rows = IntStream.range(0, 41)
                .mapToObj(row -> "demand.actions." + row + ".force=1")
                .collect(Collectors.joining("&"));
        assertThatThrownBy(() -> form(rows)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void anyTextInAnyFieldGivesASheetOrAnErrorThatIsShown() {
        List<String> texts = List.of("", "0", "-1", "1e99", "0,1", "5000", "1.234", "x", "own", "all", "1; 1", "<b>");
        Random random = new Random(1);
        for (Member member : Specimens.members()) {
            MemberForm form = MemberForm.of(member, PORTUGUESE);
            for (FormField field : FormState.of(form).fields()) {
                List<String> values =
                        Stream.concat(field.options().stream(), texts.stream()).toList();
                MemberForm changed = form.with(field.name(), values.get(random.nextInt(values.size())));
                FormView view = FormView.of(changed, PORTUGUESE);
                assertThat(view.panels()).isNotEmpty();
                assertThat(view.unplaced()).as(changed.query()).isEmpty();
                assertThat(view.problems().isEmpty()).as(changed.query()).isEqualTo(view.calculation() != null);
            }
        }
    }

    @Test
    void changesAreToldInWordsWithTheirUnits() {
        MemberForm hanger = MemberForm.example(PORTUGUESE);
        Member changed = hanger.with("connection.grid.pitch", "6,25 cm")
                .with("steel", "A36")
                .with("connection.hole.drilled", "true")
                .with("connection.grid.end", "40")
                .calculation()
                .member();
        assertThat(MemberChanges.between(hanger.calculation().member(), changed, PORTUGUESE))
                .extracting(MemberChanges.Change::label, MemberChanges.Change::before, MemberChanges.Change::after)
                .containsExactly(
                        tuple("Aço", "MR 250", "ASTM A36"),
                        tuple("Furos: Espaçamento (passo)", "50 mm", "62,5 mm"),
                        tuple("Furos: Distância à extremidade", "35 mm", "40 mm"),
                        tuple("Ligação: Furos com broca (sem o acréscimo de 2 mm)", "não", "sim"));
    }

    @Test
    void ofSeveralPackedParametersOnlyTheLastIsInflated() {
        String holes = "1; 2\n".repeat(400);
        String packed = MemberForm.example(ENGLISH)
                .with("connection.holes", holes)
                .parameters()
                .get("m");

        MemberForm form = MemberForm.of(Map.of("m", new String[] {"AAAA", packed}));

        assertThat(form.text("connection.holes")).isEqualTo(holes);
    }
}
