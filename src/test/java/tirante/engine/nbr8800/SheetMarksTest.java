package tirante.engine.nbr8800;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tirante.support.PassingMembers;
import tirante.support.Specimen;

/** A sheet says each default that it assumed, each rule of one source and each choice of ours, and only where it used them. */
class SheetMarksTest {
    private final Specimen bolted = Specimen.boltedPlate();
    private final Specimen column = Specimen.strut(Specimen.flanged("i"));
    private final Specimen pair = Specimen.strut("{'shape':'angle','b':100,'t':10,'count':2,'gap':10}")
            .with("spacers", 2);
    private final Specimen angle = Specimen.boltedAngle().with("demand.force", -10);

    private static void marks(String key, Specimen used, Specimen... unused) {
        used.says(key);
        for (Specimen other : unused) {
            other.omits(key);
        }
    }

    private Specimen under(String category) {
        return bolted.with("demand", "{'actions':[{'category':'" + category + "','force':10}]}");
    }

    @Test
    void theDefaultsOfABoltedEnd() {
        Specimen old = bolted.under("2008");
        marks(
                "assumed.edge-finish",
                old,
                bolted,
                old.with("connection.endFinish", "rolled"),
                old.with("connection.sideFinish", "sawn"));
        marks("assumed.protected-steel", bolted, bolted.with("connection.bareWeathering", true));
        marks("assumed.cts", bolted, bolted.with("connection.cts", 0.5));
        marks("assumed.hole-deformation", bolted, bolted.with("connection.holeDeformationLimited", false));
        marks("assumed.one-plane", bolted, bolted.with("connection.bolt.planes", 1));
        marks("choice.two-faces", bolted.with("connection.bolt.planes", 2), bolted);
        marks("choice.bolt-room", Specimen.boltedAngle(), bolted);
        marks("assumed.no-spacers", pair.without("spacers"), pair);
    }

    @Test
    void theRulesOfOneSourceInTension() {
        Specimen slot = bolted.with("connection.hole.kind", "short-slot-across");
        marks("unconfirmed.edge-allowance", slot, bolted);
        marks(
                "unconfirmed.hole-size",
                slot,
                bolted,
                slot.under("2008"),
                slot.with("connection.hole.diameter", 22),
                bolted.with("connection.hole.kind", "long-slot-across"));
        marks(
                "unconfirmed.hole-size",
                bolted.with("connection.bolt.size", "M12"),
                bolted.with("connection.bolt.size", "M16"),
                bolted.with("connection.bolt.size", "1/2"));
        Specimen slipping = bolted.with("connection.slip.surface", "blasted");
        marks("unconfirmed.slip-factors", slipping.under("2008"), slipping);
        Specimen longJoint = bolted.with("length", 4000).with("connection.grid.perLine", 20);
        marks("unconfirmed.long-joint", longJoint.under("2008"), longJoint);
        Specimen tube =
                Specimen.welded("{'shape':'round-tube','d':100,'t':5}", "slot").with("connection.gusset.t", 8);
        marks("unconfirmed.tube-ec", tube.under("2008"), tube);
        marks("unconfirmed.opening", bolted.with("openings", "[{'x':600,'y':100,'width':20}]"), bolted);
        marks("unconfirmed.steel-limits", bolted.with("steel", "{'fy':500,'fu':600}"), bolted);
        new Specimen(PassingMembers.named("plate-pin"))
                .says(
                        "unconfirmed.pin-bearing",
                        "unconfirmed.pin-geometry",
                        "unconfirmed.pin-fy",
                        "assumed.fork-steel");
    }

    @Test
    void theLoadFactorsOfOneSource() {
        marks(
                "unconfirmed.load-factors",
                under("footbridge"),
                under("steel"),
                under("steel").under("2008"),
                under("industrialised"));
        under("industrialised-with-additions").says("unconfirmed.load-factors");
        under("industrialised").under("2008").says("unconfirmed.load-factors");
    }

    @Test
    void whatAStrutsSectionLeavesToUs() {
        Specimen rolled = column.with("section", "{'catalog':'W 200 x 46.1'}");
        marks("choice.lesser-inertia", rolled, column);
        assertThat(Specimen.messages(rolled.calculation().sheet()))
                .filteredOn(message -> message.key().equals("choice.lesser-inertia"))
                .hasSize(1);
        marks("note.no-warping", pair, column);
        Specimen tee = column.with("section.shape", "tee");
        marks("unconfirmed.tee-warping", tee, column, tee.with("section.cw", 1e8));
        marks("choice.web-without-fillets", column.with("section.shape", "channel"), column, rolled, tee);
        marks("assumed.welded-i", column, column.with("section", "{'catalog':'CS 200 x 29'}"));
        Specimen tube = column.with("section", "{'shape':'rect-tube','h':200,'b':100,'t':8}");
        marks("choice.tube-flat", tube, column);
        marks("choice.tube-flat", tube.with("section.b", 200), tee);
        marks(
                "note.solid-section",
                column.with("section", "{'shape':'round-bar','d':80}"),
                column.with("section", "{'shape':'round-tube','d':80,'t':5}"));
        column.with("section", "{'shape':'round-tube','d':80,'t':5}").says("note.fully-effective");
        column.under("2008").says("note.fully-effective", "fact.flat-part");
        marks("assumed.twist-length", column, column.with("unbraced.z", 3000), pair);
        column.with("unbraced.x", 2000).reads("length about y is");
        column.with("unbraced.y", 2000).reads("length about x is");
        column.with("unbraced", "{'x':2000,'y':2000}").omits("assumed.other-plane", "assumed.pinned-ends");
    }

    @Test
    void whatAPairAndAnAngleTakeForGranted() {
        marks("unconfirmed.two-connectors", pair.under("2008"), pair);
        marks("unconfirmed.pair-slenderness", pair, pair.under("2008"));
        marks("fact.connectors", pair.with("connectors", "welded"), pair);
        marks(
                "unconfirmed.pretensioned-ends",
                pair.with("connection", angle.document().get("connection")),
                pair);
        angle.says("note.one-leg", "assumed.one-leg", "unconfirmed.one-leg", "note.angle-short")
                .omits("note.angle-short-leg");
        angle.with("length", 3000).says("note.angle-long");
        marks("fact.truss", angle.with("truss", "space"), angle);
        angle.with("section.b2", 120).says("note.angle-short-leg");
        Specimen concentric = angle.with("connection", "{'type':'butt'}");
        marks("note.cubic", concentric.with("section.b2", 80), concentric);
        marks("choice.angle-length", concentric.with("unbraced.x", 500), concentric);
    }

    @Test
    void theAdviceOnAStrutsConnection() {
        Specimen welded = Specimen.weldedPlate().with("demand.force", -10);
        marks("note.connection-advice", angle, column, bolted);
        marks("unconfirmed.connection-advice", welded, welded.under("2008"));
        marks("unconfirmed.bearing-pushed", angle, bolted);
        Specimen plated = angle.with("connection.gusset", "{'t':8,'end':40,'width':200,'freeLength':100}")
                .says("choice.gusset-chi");
        marks("note.gusset-held", plated.with("connection.gusset.sways", false), plated);
        column.without("length").says("note.squash-load");
    }
}
