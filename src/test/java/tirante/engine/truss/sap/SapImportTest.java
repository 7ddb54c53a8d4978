package tirante.engine.truss.sap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tirante.engine.truss.TestTrusses.errors;
import static tirante.engine.truss.TestTrusses.forces;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tirante.engine.member.Member;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.load.Action;
import tirante.engine.member.material.Steel;
import tirante.engine.text.Language;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.TrussSupport;
import tirante.engine.truss.analysis.TrussAnalysis;
import tirante.engine.truss.check.TrussCheck;

class SapImportTest {
    private static final Map<String, Double> FORCES = Map.of("1", 20.0, "2", -25.0, "3", -25.0);
    private static final String DISTRIBUTED = "FRAME LOADS - DISTRIBUTED";
    private static final String PROPERTIES = "FRAME SECTION PROPERTIES 01 - GENERAL";

    /** The 3-4-5 triangle under 30 kN, with more tables, each given as its name and its records. */
    private static String model(String... tables) throws IOException {
        try (InputStream in = SapImportTest.class.getResourceAsStream("/imports/sap-model.s2k")) {
            StringBuilder more = new StringBuilder();
            for (int i = 0; i < tables.length; i += 2) {
                more.append("TABLE:  \"%s\"\n%s\n".formatted(tables[i], tables[i + 1].replace('\'', '"')));
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("END TABLE", more + "END TABLE");
        }
    }

    private static SapImport read(String model) {
        return SapImport.read(model.getBytes(StandardCharsets.UTF_8)).requireCheckable();
    }

    private static Map<String, Double> live(String model) {
        return forces(TrussAnalysis.of(read(model).truss()), 0);
    }

    private static String notes(String model) {
        return read(model).notes().stream()
                .map(note -> note.in(Language.ENGLISH))
                .collect(Collectors.joining("\n"));
    }

    private static Map<String, PlaneVector> loadsOf(String model, String name) {
        return read(model).truss().cases().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .loads();
    }

    @Test
    void theSampleHasItsForcesAndSaysWhatWasAssumed() throws IOException {
        assertThat(live(model())).isEqualTo(FORCES);
        assertThat(read(model()).truss().supports()).isEqualTo(Map.of("1", TrussSupport.XY, "2", TrussSupport.Y));
        assertThat(notes(model()))
                .contains("Rigid joints were taken as pinned", "A36 was taken", "Roof live load", "no self-weight");
    }

    @Test
    void unitsDecimalCommasAndEncodingsChangeNothing() throws IOException {
        String imperial = model().replace("KN, m, C", "Kip, in, F")
                .replace("XorR=4", "XorR=" + 4000 / 25.4)
                .replace("XorR=2", "XorR=" + 2000 / 25.4)
                .replace("Z=1.5", "Z=" + 1500 / 25.4)
                .replace("F3=-30", "F3=-6.744268293");
        assertThat(read(imperial).truss()).isEqualTo(read(model()).truss());
        assertThat(live(model().replace("KN, m, C", "Tonf,m,C")
                        .replace("Z=1.5", "Z=1,5")
                        .replace("F3=-30", "F3=-3,0591486389E+00")))
                .isEqualTo(FORCES);
        for (String charset : List.of("windows-1252", "UTF-8", "UTF-16", "UTF-16LE")) {
            byte[] file = model().replace("=LIVE", "=\"Ação 1\"").getBytes(charset);
            assertThat(SapImport.read(file).truss().cases())
                    .map(TrussCase::name)
                    .containsExactly("Ação 1");
        }
    }

    @Test
    void theModelMayLieInAnyPlane() throws IOException {
        String sideways =
                model().replaceAll("XorR=(\\d)   Y=0", "XorR=7   Y=$1").replace("U1=No   U2=Yes", "U1=Yes   U2=No");
        String flat = model().replace("Y=0   Z=1.5", "Y=1.5   Z=0").replace("F2=0   F3=-30", "F2=-30   F3=0");
        String skew = model().replace("XorR=4   Y=0", "XorR=2.4   Y=3.2").replace("XorR=2   Y=0", "XorR=1.2   Y=1.6");

        assertThat(List.of(sideways, flat, skew))
                .allSatisfy(turned -> assertThat(live(turned)).isEqualTo(FORCES));
    }

    @Test
    void aModelThatIsNotPlaneIsRefused() throws IOException {
        String space = model(
                "JOINT COORDINATES", "Joint=9 XorR=2 Y=0.8 Z=0", "CONNECTIVITY - FRAME", "Frame=9 JointI=3 JointJ=9");

        assertThat(errors(() -> read(space))).singleElement().asString().contains("not plane", "joint 9 is 800 mm off");
    }

    /** Frame 2 rises from joint 1 to joint 3: 2.5 m long, and 2 m on plan. */
    @Test
    void loadsAlongAFrameGoToItsNodesByStatics() throws IOException {
        String whole = " RelDistA=0 RelDistB=1 FOverLA=";
        String model = model(
                DISTRIBUTED,
                "Frame=2 LoadPat=A Dir=Gravity" + whole + "0 FOverLB=6\n"
                        + "Frame=2 LoadPat=B Dir='Gravity Projected'" + whole + "4 FOverLB=4\n"
                        + "Frame=2 LoadPat=C CoordSys=Local Dir=2" + whole + "4 FOverLB=4\n"
                        + "Frame=1 LoadPat=D Dir=Z DistType=AbsDist AbsDistA=0 AbsDistB=2 FOverLA=-4 FOverLB=-4",
                "FRAME LOADS - POINT",
                "Frame=1 LoadPat=E Dir=Gravity RelDist=0.25 Force=8");

        assertThat(loadsOf(model, "A")).isEqualTo(Map.of("1", new PlaneVector(0, -2.5), "3", new PlaneVector(0, -5)));
        assertThat(loadsOf(model, "B")).containsEntry("3", new PlaneVector(0, -4));
        assertThat(loadsOf(model, "C")).containsEntry("3", new PlaneVector(-3, 4));
        assertThat(loadsOf(model, "D"))
                .isEqualTo(loadsOf(model, "E"))
                .isEqualTo(Map.of("1", new PlaneVector(0, -6), "2", new PlaneVector(0, -2)));
        assertThat(notes(model)).contains("Loads of A along frames were moved", "bending");
    }

    @Test
    void aFrameIsDividedAtAJointThatAnotherMeetsButNotAtOneThatIsOnlyLoaded() throws IOException {
        String loaded =
                model("JOINT COORDINATES", "Joint=4 XorR=1 Y=0 Z=0", "JOINT LOADS - FORCE", "Joint=4 LoadPat=A F3=-8");
        assertThat(read(loaded).truss().bars()).map(TrussBar::mark).containsExactly("1", "2", "3");
        assertThat(loadsOf(loaded, "A")).isEqualTo(Map.of("1", new PlaneVector(0, -6), "2", new PlaneVector(0, -2)));

        String posted = model(
                "JOINT COORDINATES", "Joint=4 XorR=2 Y=0 Z=0", "CONNECTIVITY - FRAME", "Frame=4 JointI=3 JointJ=4");
        assertThat(live(posted)).isEqualTo(Map.of("1.1", 20.0, "1.2", 20.0, "2", -25.0, "3", -25.0, "4", 0.0));
        assertThat(TrussCheck.of(read(posted).truss())
                        .bars()
                        .get(0)
                        .member()
                        .span()
                        .unbracedY())
                .isEqualTo(4000);
    }

    @Test
    void noLoadAndNoTableIsDroppedInSilence() throws IOException {
        String model = model(
                "JOINT COORDINATES",
                "Joint=8 XorR=9 Y=9 Z=9",
                "JOINT LOADS - FORCE",
                "Joint=3 LoadPat=A M2=1\nJoint=3 LoadPat=B F2=1\nJoint=8 LoadPat=C F3=1\nJoint=3 LoadPat=D CoordSys=MINE F3=1",
                DISTRIBUTED,
                "Frame=1 LoadPat=E Type=Moment Dir=Y\nFrame=1 LoadPat=F CoordSys=MINE Dir=X",
                "FRAME LOADS - TEMPERATURE",
                "Frame=1 LoadPat=G Temp=20",
                "JOINT LOADS - GROUND DISPLACEMENT",
                "Joint=2 LoadPat=H U3=-0.01",
                "AREA LOADS - UNIFORM",
                "Area=1 LoadPat=I UnifLoad=1",
                "LOAD PATTERN DEFINITIONS",
                "LoadPat=J DesignType=Wind AutoLoad='ASCE 7-16'",
                "CASE - STATIC 1 - LOAD ASSIGNMENTS",
                "Case=K LoadType='Load pattern' LoadName=LIVE LoadSF=2",
                "COMBINATION DEFINITIONS",
                "ComboName=ELU CaseName=LIVE ScaleFactor=1.5",
                "JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED",
                "Joint=3 U3=100",
                "CONNECTIVITY - CABLE",
                "Cable=1 JointI=1 JointJ=2",
                "SOMETHING NEW",
                "Joint=1");

        assertThat(live(model)).isEqualTo(FORCES);
        assertThat(notes(model))
                .contains("Moments of A", "loads of B were left out", "Loads of C were left", "Loads of D were left")
                .contains(
                        "Moments of E",
                        "Loads of F were left",
                        "patterns: G.",
                        "patterns: H.",
                        "patterns: I.",
                        "patterns: J.")
                .contains(
                        "left out: K.",
                        "apply: ELU",
                        "springs at these joints were left out",
                        "CABLE",
                        "SOMETHING NEW");
        assertThat(notes(model().replace("END TABLE DATA", ""))).contains("cut short");
    }

    @Test
    void springsAreSupportsOnlyWhenTheTrussNeedsThemAndLocalAxesTurnARestraint() throws IOException {
        String roller = "U1=No   U2=Yes   U3=Yes";
        String sprung = model("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED", "Joint=2 U1=0 U3=1000")
                .replace(roller, "U2=Yes");
        String turned = model("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Joint=2 AngleB=90")
                .replace(roller, "U1=Yes U2=Yes");

        assertThat(List.of(live(sprung), live(turned))).containsOnly(FORCES);
        assertThat(notes(sprung)).contains("taken as rigid supports");
    }

    @Test
    void patternsOfAnOldVersionGetCategoriesAndTheSelfWeight() throws IOException {
        String model = model(
                "LOAD CASE DEFINITIONS",
                "LoadCase=PP DesignType=DEAD SelfWtMult=1.1\nLoadCase=VENTO DesignType=DEAD\nLoadCase=SUC DesignType=WIND",
                "JOINT LOADS - FORCE",
                "Joint=3 LoadCase=VENTO F3=5\nJoint=3 LoadCase=suc F3=9");
        Truss truss = read(model).truss();

        assertThat(truss.selfWeight()).isTrue();
        assertThat(truss.cases())
                .map(each -> each.name() + " " + each.category().key() + " " + each.group())
                .containsExactly("PP general null", "LIVE roof null", "VENTO wind V", "SUC wind V");
        // An L 2 x 1/4 weighs 4.74 kg/m, and the apex takes a tenth of 2.5 m of it.
        assertThat(loadsOf(model, "PP").get("3").y()).isCloseTo(-0.25 * 4.74 * 0.00981, within(1e-4));
        String added = model.replace(
                "END TABLE",
                "TABLE: \"COMBINATION DEFINITIONS\"\nComboName=C CaseName=VENTO\nComboName=C CaseName=SUC\nEND TABLE");
        assertThat(read(added).truss().cases()).allMatch(each -> each.group() == null);
    }

    @ParameterizedTest
    @CsvSource({
        "Sucção, -5, WIND",
        "Uplift, -5, WIND",
        "Sobrepressão, -5, WIND",
        "CV, -5, WIND",
        "VT, -5, WIND",
        "Telha_V90, -5, WIND",
        "ROOFWIND, -5, WIND",
        "Viento, -5, WIND",
        "SC cobertura, -5, ROOF",
        "Ponte rolante, -5, CRANE",
        "Caso 3, 5, WIND",
        "Caso 3, -5, GENERAL",
        "WALL12, -5, GENERAL",
        "Telhas, -5, GENERAL"
    })
    void aPatternLeftAsDeadIsNotPermanentIfItsNameSaysOtherwiseOrItLifts(
            String name, int force, Action.Category category) throws IOException {
        String model = model(
                "LOAD PATTERN DEFINITIONS",
                "LoadPat='%s' DesignType=Dead SelfWtMult=0".formatted(name),
                "JOINT LOADS - FORCE",
                "Joint=3 LoadPat='%s' F3=%d".formatted(name, force));

        assertThat(read(model).truss().cases().get(1).category()).isEqualTo(category);
    }

    @Test
    void aLoadThatACombinationReversesActsInBothDirections() throws IOException {
        String model = model("JOINT LOADS - FORCE", "Joint=3 LoadPat=WIND F1=8", "COMBINATION DEFINITIONS", """
                ComboName=C1 ComboType='Linear Add' CaseName=LIVE ScaleFactor=1.5
                ComboName=C1 CaseName=WIND ScaleFactor=0.84
                ComboName=C2 ComboType='Linear Add' CaseName=Wind ScaleFactor=-1.4""");

        assertThat(read(model).truss().cases())
                .map(each -> each.name() + " " + each.group())
                .containsExactly("LIVE null", "WIND V", "WIND (−) V");
        assertThat(loadsOf(model, "WIND (−)")).isEqualTo(Map.of("3", new PlaneVector(-8, 0)));
    }

    @Test
    void dimensionsWinOverANameThatDisagreesAndAnUnknownShapeKeepsItsArea() throws IOException {
        Member pair = read(model(
                        PROPERTIES,
                        "SectionName=L2X2X1/4 Material=M Shape='Double Angle' t3=0.075 t2=0.11 tf=0.006 tw=0.006 dis=0.01",
                        "MATERIAL PROPERTIES 03A - STEEL DATA",
                        "Material=M Fy=345000 Fu=450000"))
                .truss()
                .groups()
                .get("L2X2X1/4");
        assertThat(pair.section())
                .isEqualTo(new Section(new Shape.Angle(75, 50, 6), Section.Overrides.NONE, 2, 10.0, false));
        assertThat(pair.steel()).isEqualTo(new Steel.Own(345, 450));

        String general = model(PROPERTIES, "SectionName=L2X2X1/4 Shape=General Area=0.002");
        assertThat(TrussAnalysis.of(read(general).truss()).sections().get(0).area())
                .isCloseTo(2000, within(0.1));
        assertThat(notes(general)).contains("round bars of the same area");
        assertThat(notes(model().replace("L2X2X1/4", "TRUSS"))).contains("could not be read", "TRUSS");
    }

    @Test
    void whatCannotBeReadIsRefusedWithItsLine() throws IOException {
        Map.of(
                        model().replace("F3=-30", "F3=-1.000,5"),
                        "F3 must be a number",
                        model().replace("F3=-30", "F3 -30"),
                        "Key=Value",
                        model().replace("JointJ=3", "JointJ=7"),
                        "Line 13: Joint “7”",
                        model().replace("KN, m", "KN, yd"),
                        "units",
                        model().replace("Joint=2   U1=No   U2=Yes   U3=Yes", "Joint=2"),
                        "node 2 is free to move",
                        "{}",
                        "none of the tables")
                .forEach((model, reason) -> assertThat(errors(() -> read(model)))
                        .singleElement()
                        .asString()
                        .contains(reason));
    }
}
