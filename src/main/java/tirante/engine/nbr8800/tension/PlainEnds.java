package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.number;
import static tirante.engine.nbr8800.context.Symbols.*;

import tirante.engine.formula.Term.Variable;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;

/** The net section at ends that take no steel away but a thread. */
public final class PlainEnds {
    private static final double THREADED_SHARE = 0.75;

    private PlainEnds() {}

    /** Checks a butt-welded end or a chord that runs on, in both of which the whole section works. */
    public static void checkWholeSection(JointContext joint) {
        Variable an = joint.sheet().step(AN, joint.member().ag(), NetArea.CLAUSE);
        NetRupture.check(joint.member(), an, new ShearLag(joint).whole());
    }

    /** Checks a threaded end by 5.2.7. */
    public static void checkThread(JointContext joint) {
        SheetWriter sheet = joint.sheet();
        NetRupture.check(
                joint.member(), number(THREADED_SHARE).times(joint.member().ag()), "5.2.7");
        sheet.part(Part.Topic.CONNECTION);
        sheet.note("note.thread");
        if (joint.profile().kind().isTube()) {
            sheet.state(CheckId.THREADED_TUBE, Status.WARNING, "5.2.7", "reason.threaded-tube");
        }
        sheet.outOfScope("scope.nuts");
    }
}
