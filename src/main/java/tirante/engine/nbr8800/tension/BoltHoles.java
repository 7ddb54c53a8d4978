package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.nbr8800.context.Symbols.*;

import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.HoleSize;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.HoleSpec;
import tirante.engine.nbr8800.edition.HoleTable;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Message;

/**
 * The bolt's diameter and its hole, as the sheet names them.
 *
 * @param along the size of the real hole along the force
 * @param deduction d', the width that a hole takes from a section across the force
 * @param deductionAlong the length that it takes from a shear plane
 */
public record BoltHoles(Variable db, Variable along, Variable deduction, Variable deductionAlong) {
    public static final String CLAUSE = "6.3.6";

    /** Punching damages this much steel around a hole, in mm. */
    private static final double PUNCHING_DAMAGE = 2;

    /** Writes the bolt, its hole, and in tension the width that the hole takes from a section (5.2.4). */
    public static BoltHoles write(SheetWriter sheet, Bolted bolted, HoleSize size, HoleTable table, boolean inTension) {
        Bolt bolt = bolted.bolt();
        HoleSpec spec = bolted.hole();
        String making = spec.drilled() ? "fact.drilled" : "fact.punched";
        sheet.fact(
                "fact.bolts",
                Message.of("fact.bolt", bolt.size().label(), bolt.grade().key()));
        sheet.fact("fact.holes", Message.of(making, spec.kind().label()));
        Variable db = sheet.given(DB, bolt.size().diameter());
        Variable across = spec.diameter() != null || spec.kind().slotAcross()
                ? sheet.given(HOLE, size.across())
                : sheet.step(HOLE, db.plus(millimetres(size.across() - db.value())), CLAUSE);
        if (spec.diameter() == null && table.isUnconfirmed(bolt.size(), spec.kind())) {
            sheet.unconfirmed("unconfirmed.hole-size");
        }
        SheetWriter netSection = inTension ? sheet : new SheetWriter();
        Variable deduction = netSection.step(HOLE_DEDUCTION, withDamage(across, spec), NetArea.CLAUSE);
        netSection.report(ValueKey.HOLE_DEDUCTION, deduction);
        if (size.along() == size.across()) {
            return new BoltHoles(db, across, deduction, deduction);
        }
        Variable along = sheet.given(HOLE_ALONG, size.along());
        return new BoltHoles(db, along, deduction, netSection.step(HOLE_DEDUCTION_ALONG, withDamage(along, spec)));
    }

    private static Term withDamage(Variable hole, HoleSpec spec) {
        return spec.drilled() ? hole : hole.plus(millimetres(PUNCHING_DAMAGE));
    }
}
