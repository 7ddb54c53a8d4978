package tirante.app.calculator.whatif;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Profile;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** What a member's resistances can be plotted against. */
enum Axis implements Keyed {
    BOLTS(Variation.BOLTS),
    PITCH(Variation.PITCH),
    WELD(Variation.FILLETS),
    /** The member grows, and its unbraced lengths keep their proportion to it. */
    LENGTH(Variation.LENGTH),
    LX(Variation.UNBRACED_X),
    LY(Variation.UNBRACED_Y);

    private final String input;

    Axis(String input) {
        this.input = input;
    }

    Message label() {
        return Message.of("whatif.axis." + key());
    }

    boolean varies(Variation variation) {
        return input.equals(variation.input());
    }

    boolean isLength() {
        return this == LENGTH || this == LX || this == LY;
    }

    /** Returns the axes that a member has, starting with those of the part that governs it. */
    static List<Axis> of(Calculation calculation) {
        List<Axis> ofJoint = ofJoint(calculation.member().connection());
        List<Axis> ofStrut = ofStrut(calculation);
        return calculation.sheet().governing().id() == CheckId.COMPRESSION
                ? Stream.concat(ofStrut.stream(), ofJoint.stream()).toList()
                : Stream.concat(ofJoint.stream(), ofStrut.stream()).toList();
    }

    /** Returns the signs to plot. No length changes a resistance in tension. */
    List<Sign> signs(Sheet sheet) {
        return isLength()
                ? List.of(Sign.COMPRESSION)
                : Arrays.stream(Sign.values()).filter(sheet::isCheckedIn).toList();
    }

    private static List<Axis> ofJoint(Connection connection) {
        if (connection instanceof Bolted bolted && bolted.pattern() instanceof HolePattern.Grid grid) {
            return grid.perLine() > 1 ? List.of(BOLTS, PITCH) : List.of(BOLTS);
        }
        return connection instanceof Welded welded && !welded.longitudinal().isEmpty() ? List.of(WELD) : List.of();
    }

    /** A single angle takes the greater of its unbraced lengths, so one of them alone shows nothing. */
    private static List<Axis> ofStrut(Calculation calculation) {
        if (calculation.buckling() == null) {
            return List.of();
        }
        Profile profile = calculation.profile();
        return profile.kind() == Shape.Kind.ANGLE && !profile.pair() ? List.of(LENGTH) : List.of(LENGTH, LX, LY);
    }
}
