package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.number;
import static tirante.engine.nbr8800.context.Symbols.*;

import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;

/** Ends with no part of their own to check: a butt weld and a thread. */
public final class PlainEnds {
    private static final double THREADED_SHARE = 0.75;

    private PlainEnds() {}

    public static void checkButtWeld(JointContext joint) {
        SheetWriter sheet = joint.sheet();

        NetRupture.check(
                joint.member(), sheet.step(AN, joint.member().ag(), NetArea.CLAUSE), new ShearLag(joint).whole());
        sheet.part(Part.Topic.CONNECTION);
        sheet.note("note.butt-weld");
        sheet.outOfScope("scope.other-part");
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
