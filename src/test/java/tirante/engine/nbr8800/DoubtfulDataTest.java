package tirante.engine.nbr8800;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tirante.support.PassingMembers;
import tirante.support.Specimen;

/** Each doubt is raised just past its threshold, and an ordinary member raises none. */
class DoubtfulDataTest {
    private final Specimen angle = Specimen.boltedAngle();
    private final Specimen pair = angle.with("section.count", 2).with("section.gap", 10);

    private static Specimen actions(String list) {
        return Specimen.boltedPlate().with("demand", "{'actions':[" + list + "]}");
    }

    @Test
    void ordinaryMembersHaveNoWarning() {
        assertThat(PassingMembers.all())
                .filteredOn(sample ->
                        !Nbr8800.check(sample.document()).sheet().warnings().isEmpty())
                .extracting(PassingMembers.Sample::name)
                .containsExactly("round-tube-threaded");
    }

    @Test
    void aThinOpenSectionIsProbablyColdFormed() {
        Specimen butt = angle.with("connection", "{'type':'butt'}");
        butt.with("section.t", 3).hasNoWarning();
        butt.with("section.t", 2.9).warnsOf("cold-formed");
        butt.with("section", "{'shape':'round-tube','d':80,'t':2}").hasNoWarning();
        butt.with("section", "{'shape':'plate','b':80,'t':2}").hasNoWarning();
    }

    @Test
    void steelsMustBeGuaranteedAndSoldInThatForm() {
        angle.with("steel", "SAE 1020").warnsOf("steel").says("reason.steel-not-guaranteed");
        // As a square tube this grade has fu/fy = 310/269, which only the 2024 edition covers.
        Specimen tube = Specimen.of("{'shape':'rect-tube','h':80,'b':80,'t':5}", "{'type':'butt'}");
        tube.with("steel", "NBR 8261 A").hasNoWarning().under("2008").warnsOf("steel");
        angle.with("steel", "VMB350").warnsOf("tube-steel");
        angle.with("connection.gusset", "{'t':10,'end':40,'width':200,'steel':'A500-B'}")
                .warnsOf("tube-steel");
    }

    @Test
    void lengthsInMetresAndJointsPastTheMiddle() {
        Specimen butt = angle.with("connection", "{'type':'butt'}");
        butt.with("length", 100).hasNoWarning();
        butt.with("length", 6).warnsOf("short-length");
        butt.with("unbraced.y", 1.5).warnsOf("short-length");
        Specimen column = Specimen.strut(Specimen.flanged("i"));
        column.with("unbraced.y", 300).warnsOf("close-braces");
        column.with("unbraced.y", 301).hasNoWarning();
        column.with("length", 12_000).with("unbraced.y", 1000).hasNoWarning();
    }

    @Test
    void aFreeLengthThatDoesNotClearTheMembersEndIsDoubted() {
        Specimen strut = Specimen.boltedAngle()
                .with("length", 1000)
                .with("demand.force", -10)
                .with("connection.grid.end", 35)
                .with("connection.gusset", "{'t':8,'width':200,'end':35}");
        strut.with("connection.gusset.freeLength", 0.4).warnsOf("short-free-length");
        strut.with("connection.gusset.freeLength", 34).warnsOf("short-free-length");
        strut.with("connection.gusset.freeLength", 35).hasNoWarning();
        // The last hole ends 180 + 11 mm into the member.
        angle.with("length", 382).hasNoWarning();
        angle.with("length", 381).warnsOf("past-middle");
    }

    @Test
    void pairsAreHeldBySpacersThatFit() {
        pair.with("spacers", 7).hasNoWarning();
        pair.with("spacers", 8).warnsOf("close-spacers");
        pair.with("section.gap", 50).hasNoWarning();
        pair.with("section.gap", 51).warnsOf("wide-gap");
    }

    @Test
    void pretensionIsDoubtedWhereItExcusesAStiffShape() {
        angle.with("pretensioned", true).hasNoWarning();
        angle.with("pretensioned", true).with("length", 6000).warnsOf("pretensioned-shape");
        Specimen.boltedPlate().with("pretensioned", true).with("length", 6000).hasNoWarning();
    }

    @Test
    void aGussetFarThickerThanItsMember() {
        angle.with("connection.gusset", "{'t':40,'end':40,'width':200}").hasNoWarning();
        angle.with("connection.gusset", "{'t':80,'end':40,'width':200}").warnsOf("thick-gusset");
    }

    @Test
    void windsThatAreAddedAndActionsThatAreNot() {
        actions("{'category':'wind','force':30},{'category':'wind','force':20}").warnsOf("winds-added");
        actions("{'category':'wind','force':30,'group':'V'},{'category':'wind','force':20,'group':'V'}")
                .hasNoWarning();
        actions("{'category':'steel','force':60},{'category':'wind','force':30},{'category':'wind','force':-20}")
                .hasNoWarning();
        actions("{'category':'wind','force':30,'group':'V'},{'category':'roof','force':20,'group':'V'}")
                .warnsOf("grouped-unlike");
        actions("{'category':'steel','force':30,'group':'G','name':'PP'}")
                .warnsOf("grouped-permanent")
                .reads("“PP”");
    }

    @Test
    void anOwnFactorUnderTheTablesMattersOnlyWhereItIsUnfavourable() {
        actions("{'category':'wind','force':30,'gamma':1.4}").hasNoWarning();
        actions("{'category':'wind','force':30,'gamma':1.39}")
                .warnsOf("low-gamma")
                .reads("no. 1");
        actions("{'category':'steel','force':60},{'category':'general','force':-10,'gamma':0.9}")
                .hasNoWarning();
    }

    @Test
    void aTributaryLengthInMetres() {
        actions("{'category':'roof','line':8,'tributary':2.5}").warnsOf("short-tributary");
        actions("{'category':'roof','line':8,'tributary':50}").hasNoWarning();
    }
}
